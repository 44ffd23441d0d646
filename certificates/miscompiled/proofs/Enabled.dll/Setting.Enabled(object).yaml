format: 3
producer: daverify 0.3.0
source: {path: Enabled.dll, sha256: "8e230943755b7cc4c86c06c02c5d5fcdcdbe6cf6c3c162eda89ce9e80067277b"}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "Setting.Enabled(object)"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: rejected
variables: V_0
edges:
- {from: 0, to: 1, why: "IL_0006 true"}
- {from: 0, to: 2, why: "IL_0006 false"}
- {from: 2, to: 3, assigns: V_0, why: "IL_000e store"}
- {from: 1, to: 4, why: "IL_0018 jump"}
- {from: 3, to: 4, why: "IL_0018 jump"}
reads:
- {point: 1, needs: V_0, at: "IL_0016", witness: {variable: V_0, path: [0, 1]}}
- {point: 3, needs: V_0, at: "IL_0016"}
assigned:
  0: ""
  1: ""
  2: ""
  3: V_0
  4: ""
tree: |-
  ; Setting.Enabled(object)
  (routine
   (declare V_0)
   (if ? (do (read V_0 @IL_0016) (return)))
   (assign V_0)
   (read V_0 @IL_0016)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
