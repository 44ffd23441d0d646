format: 3
producer: daverify 0.3.0
source: {path: "ecj/EndlessLoopInFinally.java", sha256: f37e702ac79e67092e0cf2b766722588323c570fa8a6335dddf4b7197c116183, span: [3, 5, 10, 6]}
method: "EndlessLoopInFinally.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x read
edges:
- {from: 0, to: 1, why: "6:17 throw"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "7:20 true"}
- {from: 2, to: 4, why: "7:20 false"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 2, why: "7:13 repeat"}
- {from: 0, to: 6, grants: x, why: "9:16 unreached"}
- {from: 6, to: 7, assigns: read, why: "9:16 store"}
reads:
- {point: 6, needs: x, at: "9:23"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: x
  7: x read
tree: |-
  ; EndlessLoopInFinally.m(boolean)
  (routine
   (declare x)
   (try-finally (do) (while - - (or ? true) (do)))
   (declare read)
   (read x @9:23)
   (assign read))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
