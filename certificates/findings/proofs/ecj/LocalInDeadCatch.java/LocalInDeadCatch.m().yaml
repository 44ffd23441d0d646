format: 3
producer: daverify 0.3.0
source: {path: "ecj/LocalInDeadCatch.java", sha256: eef3102dffd3fd491155d0d5dda0c10ddb138a9aba8cf8ed03f7cd2626ee0389, span: [3, 5, 11, 6]}
method: "LocalInDeadCatch.m()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x read
edges:
- {from: 0, to: 1, why: "7:11 catch"}
- {from: 1, to: 2, assigns: x, why: "8:13 store"}
- {from: 2, to: 3, assigns: read, why: "9:20 store"}
- {from: 3, to: 4}
- {from: 0, to: 4, why: "6:13 jump"}
reads:
- {point: 2, needs: x, at: "9:27"}
assigned:
  0: ""
  1: ""
  2: x
  3: x read
  4: ""
tree: |-
  ; LocalInDeadCatch.m()
  (routine
   (declare x)
   (try
    (return)
    (catch true (assign x) (declare read) (read x @9:27) (assign read))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
