format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "9b086a41772d791b442f75bb734adb87288c4bb02b920ab90b440d44936ca5dd", span: [63, 5, 71, 6]}
method: "InnerClasses.ownLocals()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "64:13 store"}
- {from: 1, to: 2, why: "65:9 jump"}
reads: []
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; InnerClasses.ownLocals()
  (routine (let v) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
