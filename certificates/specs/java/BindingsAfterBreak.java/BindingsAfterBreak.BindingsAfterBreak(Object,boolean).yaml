format: 3
producer: daverify 0.3.0
source: {path: "specs/java/BindingsAfterBreak.java", sha256: "99332e5d61e4e1359faecec921a6b1c29fd1de85e806ae8009bfefbf5757d2c9", span: [27, 5, 32, 6]}
method: "BindingsAfterBreak.BindingsAfterBreak(Object, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: name
finals: name
edges:
- {from: 0, to: 1, resets: name, why: "6:18 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "28:18 true"}
- {from: 2, to: 4, why: "28:18 false"}
- {from: 4, to: 5, why: "29:36 throw"}
- {from: 3, to: 6, assigns: name, why: "31:9 store"}
reads:
- {point: 6, needs: name, at: "32:5"}
stores:
- {point: 3, needs: name, at: "31:9"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: name
unassigned:
  0: name
  1: name
  2: name
  3: name
  4: name
  5: name
  6: ""
tree: |-
  ; BindingsAfterBreak.BindingsAfterBreak(Object, boolean)
  (routine
   (finals name)
   (out name)
   (declare name)
   (while 1 - ? (try-finally (break 1) (throw)))
   (assign name @31:9)
   (exit (read name @32:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
