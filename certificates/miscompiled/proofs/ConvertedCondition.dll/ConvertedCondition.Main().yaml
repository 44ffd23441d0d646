format: 3
producer: daverify 0.3.0
source: {path: ConvertedCondition.dll, sha256: c5df833f3694e275991b2c22a5d818d68d7e92dfd0eb3efed7fffd3e05a4ee09}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "ConvertedCondition.Main()"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: proved
variables: V_0
edges:
- {from: 0, to: 1, assigns: V_0, why: "IL_0014 store"}
- {from: 1, to: 2, why: "IL_0027 jump"}
reads:
- {point: 1, needs: V_0, at: "IL_001c"}
assigned:
  0: ""
  1: V_0
  2: V_0
tree: |-
  ; ConvertedCondition.Main()
  (routine (let V_0) (read V_0 @IL_001c) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
