format: 3
producer: daverify 0.3.0
source: {path: ConvertedCondition.dll, sha256: c5df833f3694e275991b2c22a5d818d68d7e92dfd0eb3efed7fffd3e05a4ee09}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "ConvertedCondition.Read(bool)"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: rejected
variables: V_0 V_1
edges:
- {from: 0, to: 1, why: "IL_000e true"}
- {from: 0, to: 2, why: "IL_000e false"}
- {from: 2, to: 3}
- {from: 1, to: 3, why: "IL_0014 jump"}
- {from: 3, to: 4, assigns: V_1, why: "IL_0015 store"}
- {from: 4, to: 5, why: "IL_0019 jump"}
reads:
- {point: 1, needs: V_0, at: "IL_0014", witness: {variable: V_0, path: [0, 1]}}
- {point: 4, needs: V_1, at: "IL_0018"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: V_1
  5: V_1
tree: |-
  ; ConvertedCondition.Read(bool)
  (routine
   (declare V_0 V_1)
   (breakable 1 (if ? (do (read V_0 @IL_0014) (break 1))))
   (assign V_1)
   (read V_1 @IL_0018)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
