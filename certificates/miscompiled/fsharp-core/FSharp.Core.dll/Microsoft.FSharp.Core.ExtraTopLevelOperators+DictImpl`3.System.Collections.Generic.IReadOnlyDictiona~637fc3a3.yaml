format: 3
producer: daverify 0.3.0
source: {path: FSharp.Core.dll, sha256: "2232698f623c28b8bcca32fa3cc8943cdd8529b20b487b5938106aae1c2ab256"}
compilation: {libraries: "975f44f41381258811e2138ff95816d946617de7ef6adc943315dd9a6a0c6750"}
method: "Microsoft.FSharp.Core.ExtraTopLevelOperators+DictImpl`3.System.Collections.Generic.IReadOnlyDictionary<'Key, 'T>.TryGetValue(TKey, T&)"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: rejected
variables: r
edges:
- {from: 0, to: 1, why: "IL_0023 true"}
- {from: 0, to: 2, why: "IL_0023 false"}
- {from: 2, to: 3, assigns: r, why: "IL_002b store"}
- {from: 1, to: 4, why: "IL_0028 jump"}
- {from: 3, to: 4, why: "IL_0031 jump"}
reads:
- {point: 1, needs: r, at: "IL_0028", witness: {variable: r, path: [0, 1]}}
- {point: 3, needs: r, at: "IL_0031"}
assigned:
  0: ""
  1: ""
  2: ""
  3: r
  4: ""
tree: |-
  ; Microsoft.FSharp.Core.ExtraTopLevelOperators+DictImpl`3.System.Collections.Generic.IReadOnlyDictionary<'Key, 'T>.TryGetValue(TKey, T&)
  (routine
   (out r)
   (declare r)
   (if ? (return (read r @IL_0028)))
   (assign r)
   (return (read r @IL_0031)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
