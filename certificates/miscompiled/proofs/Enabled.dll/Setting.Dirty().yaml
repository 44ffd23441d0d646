format: 3
producer: daverify 0.3.0
source: {path: Enabled.dll, sha256: "8e230943755b7cc4c86c06c02c5d5fcdcdbe6cf6c3c162eda89ce9e80067277b"}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "Setting.Dirty()"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: unknown
variables: V_0 V_1 stackalloc
edges:
- {from: 0, to: 1, assigns: V_1, why: "IL_0013 store"}
- {from: 1, to: 2, assigns: V_0, why: "IL_0015 store"}
- {from: 2, to: 3, why: "IL_0023 jump"}
reads:
- {point: 0, needs: stackalloc, at: "IL_0007", doubt: "`localloc` at IL_0007 gives memory that is not zeroed", witness: {variable: stackalloc, path: [0]}}
- {point: 1, needs: V_1, at: "IL_0014"}
- {point: 2, needs: V_0, at: "IL_001d"}
assigned:
  0: ""
  1: V_1
  2: V_0 V_1
  3: V_0 V_1
tree: |-
  ; Setting.Dirty()
  (routine
   (declare V_0 V_1 stackalloc)
   (read stackalloc @IL_0007)
   (assign V_1)
   (read V_1 @IL_0014)
   (assign V_0)
   (read V_0 @IL_001d)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
reason: "`localloc` at IL_0007 gives memory that is not zeroed"
