format: 3
producer: daverify 0.3.0
source: {path: "ecj/DeadContinue.java", sha256: "9d1d555168b2690698b109ed2d2eee973e328a437460814a80716ca942f167d0", span: [3, 5, 11, 6]}
method: "DeadContinue.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, grants: x, why: "6:13 unreached"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "7:17 jump"}
- {from: 3, to: 4, why: "8:22 true"}
- {from: 3, to: 5, why: "8:22 false"}
- {from: 4, to: 2, why: "6:13 repeat"}
- {from: 5, to: 6, assigns: x, why: "9:13 store"}
- {from: 6, to: 7}
- {from: 0, to: 7}
reads: []
assigned:
  0: ""
  1: x
  2: x
  3: x
  4: x
  5: x
  6: x
  7: ""
tree: |-
  ; DeadContinue.m(boolean)
  (routine
   (declare x)
   (if false (do (do-while - 1 ? (continue 1)) (assign x))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
