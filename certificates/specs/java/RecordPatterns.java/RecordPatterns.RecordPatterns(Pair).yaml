format: 3
producer: daverify 0.3.0
source: {path: "specs/java/RecordPatterns.java", sha256: a4b97d8abd02bd8acbca71814f45b3d954d80c2d49a896218826b02150d0371a, span: [13, 5, 15, 6]}
method: "RecordPatterns.RecordPatterns(Pair)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: right
finals: right
edges:
- {from: 0, to: 1, resets: right, why: "7:18 declare"}
- {from: 1, to: 2, why: "14:22 true"}
- {from: 1, to: 3, why: "14:22 false"}
- {from: 2, to: 4}
- {from: 3, to: 4}
- {from: 4, to: 5, assigns: right, why: "14:13 store"}
reads:
- {point: 3, needs: right, at: "14:79", witness: {variable: right, path: [0, 1, 3]}}
- {point: 5, needs: right, at: "15:5"}
stores:
- {point: 4, needs: right, at: "14:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: right
unassigned:
  0: right
  1: right
  2: right
  3: right
  4: right
  5: ""
tree: |-
  ; RecordPatterns.RecordPatterns(Pair)
  (routine
   (finals right)
   (out right)
   (declare right)
   (if ? (do) (read right @14:79))
   (assign right @14:13)
   (exit (read right @15:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
