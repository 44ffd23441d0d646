format: 3
producer: daverify 0.3.0
source: {path: Ticks.dll, sha256: "1395b0174fb71ad98336a9993438d5b2f6d700f42125ad89940bb3280783addd"}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "Ticks.ticks()"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: rejected
variables: V_0
edges:
- {from: 0, to: 1, why: "IL_0008 jump"}
reads:
- {point: 0, needs: V_0, at: "IL_0003", witness: {variable: V_0, path: [0]}}
assigned:
  0: ""
  1: ""
tree: |-
  ; Ticks.ticks()
  (routine (declare V_0) (read V_0 @IL_0003) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
