format: 3
producer: daverify 0.3.0
source: {path: FSharp.Core.dll, sha256: "2232698f623c28b8bcca32fa3cc8943cdd8529b20b487b5938106aae1c2ab256"}
compilation: {libraries: "975f44f41381258811e2138ff95816d946617de7ef6adc943315dd9a6a0c6750"}
method: "Microsoft.FSharp.Core.ExtraTopLevelOperators+DictImpl`3.System.Collections.Generic.IDictionary<'Key, 'T>.TryGetValue(TKey, T&)"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: rejected
variables: r
edges:
- {from: 0, to: 1, why: "IL_0025 true"}
- {from: 0, to: 2, why: "IL_0025 false"}
- {from: 2, to: 3, assigns: r, why: "IL_0029 store"}
- {from: 1, to: 4, why: "IL_0031 jump"}
- {from: 3, to: 4, why: "IL_002f jump"}
reads:
- {point: 1, needs: r, at: "IL_0031", witness: {variable: r, path: [0, 1]}}
- {point: 3, needs: r, at: "IL_002f"}
assigned:
  0: ""
  1: ""
  2: ""
  3: r
  4: ""
tree: |-
  ; Microsoft.FSharp.Core.ExtraTopLevelOperators+DictImpl`3.System.Collections.Generic.IDictionary<'Key, 'T>.TryGetValue(TKey, T&)
  (routine
   (out r)
   (declare r)
   (if ? (return (read r @IL_0031)))
   (assign r)
   (return (read r @IL_002f)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
