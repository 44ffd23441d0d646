format: 3
producer: daverify 0.3.0
source: {path: "specs/java/RecordPatterns.java", sha256: a4b97d8abd02bd8acbca71814f45b3d954d80c2d49a896218826b02150d0371a, span: [9, 5, 11, 6]}
method: "RecordPatterns.RecordPatterns(Object)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: right
finals: right
edges:
- {from: 0, to: 1, resets: right, why: "7:18 declare"}
- {from: 1, to: 2, assigns: right, why: "10:9 store"}
reads:
- {point: 2, needs: right, at: "11:5"}
stores:
- {point: 1, needs: right, at: "10:9"}
assigned:
  0: ""
  1: ""
  2: right
unassigned:
  0: right
  1: right
  2: ""
tree: |-
  ; RecordPatterns.RecordPatterns(Object)
  (routine
   (finals right)
   (out right)
   (let right @10:9)
   (exit (read right @11:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
