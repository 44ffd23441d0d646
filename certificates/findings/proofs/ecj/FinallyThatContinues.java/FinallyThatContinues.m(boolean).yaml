format: 3
producer: daverify 0.3.0
source: {path: "ecj/FinallyThatContinues.java", sha256: cdeb28e351ba5461fd8787f50458b40c8098cf40b591ebf1320b6783f222fb6f, span: [3, 5, 12, 6]}
method: "FinallyThatContinues.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "4:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "5:16 true"}
- {from: 2, to: 4, why: "5:16 false"}
- {from: 3, to: 5, assigns: x, why: "7:17 store"}
- {from: 3, to: 6, why: "8:23 throw"}
- {from: 5, to: 6, why: "8:23 throw"}
- {from: 6, to: 2, why: "5:9 repeat"}
reads: []
stores:
- {point: 3, needs: x, at: "7:17", witness: {variable: x, path: [0, 1, 2, 3, 5, 6, 2, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: x
  6: ""
unassigned:
  0: x
  1: x
  2: ""
  3: ""
  4: ""
  5: ""
  6: ""
tree: |-
  ; FinallyThatContinues.m(boolean)
  (routine
   (finals x)
   (declare x)
   (while - 1 ? (try-finally (assign x @7:17) (continue 1))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
