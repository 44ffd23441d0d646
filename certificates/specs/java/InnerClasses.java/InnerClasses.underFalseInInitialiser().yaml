format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "9b086a41772d791b442f75bb734adb87288c4bb02b920ab90b440d44936ca5dd", span: [49, 5, 54, 6]}
method: "InnerClasses.underFalseInInitialiser()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "51:9 jump"}
reads: []
assigned:
  0: ""
  1: ""
tree: |-
  ; InnerClasses.underFalseInInitialiser()
  (routine (declare v) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
