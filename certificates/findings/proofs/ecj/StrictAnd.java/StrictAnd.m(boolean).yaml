format: 3
producer: daverify 0.3.0
source: {path: "ecj/StrictAnd.java", sha256: d5e8cc5055de275ee4484a6996968777f1b55c722d45e45d5120d8aed1c8e06a, span: [3, 5, 8, 6]}
method: "StrictAnd.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x read
edges:
- {from: 0, to: 1, why: "5:13 true"}
- {from: 0, to: 2, why: "5:13 false"}
- {from: 1, to: 3, assigns: read, why: "6:20 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
reads:
- {point: 1, needs: x, at: "6:27", witness: {variable: x, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: read
  4: ""
tree: |-
  ; StrictAnd.m(boolean)
  (routine
   (declare x)
   (if ? (do (declare read) (read x @6:27) (assign read))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
