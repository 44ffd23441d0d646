format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "9b086a41772d791b442f75bb734adb87288c4bb02b920ab90b440d44936ca5dd", span: [66, 13, 69, 14]}
method: "InnerClasses$7.get()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "68:17 jump"}
reads:
- {point: 0, needs: v, at: "68:24", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: ""
tree: |-
  ; InnerClasses$7.get()
  (routine (declare v) (read v @68:24) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
