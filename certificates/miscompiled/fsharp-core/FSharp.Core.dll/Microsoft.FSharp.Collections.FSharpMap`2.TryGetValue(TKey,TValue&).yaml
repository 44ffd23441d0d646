format: 3
producer: daverify 0.3.0
source: {path: FSharp.Core.dll, sha256: "2232698f623c28b8bcca32fa3cc8943cdd8529b20b487b5938106aae1c2ab256"}
compilation: {libraries: "975f44f41381258811e2138ff95816d946617de7ef6adc943315dd9a6a0c6750"}
method: "Microsoft.FSharp.Collections.FSharpMap`2.TryGetValue(TKey, TValue&)"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: rejected
variables: value
edges:
- {from: 0, to: 1, why: "IL_0013 jump"}
reads:
- {point: 0, needs: value, at: "IL_0013", witness: {variable: value, path: [0]}}
assigned:
  0: ""
  1: ""
tree: |-
  ; Microsoft.FSharp.Collections.FSharpMap`2.TryGetValue(TKey, TValue&)
  (routine (out value) (declare value) (return (read value @IL_0013)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
