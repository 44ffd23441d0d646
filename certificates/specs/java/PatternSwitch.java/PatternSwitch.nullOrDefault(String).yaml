format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternSwitch.java", sha256: a17bf80f661ebcdb806a4103a4c5e369fe93b6ad4854b02ec9c67f3029ebbcce, span: [40, 5, 47, 6]}
method: "PatternSwitch.nullOrDefault(String)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "41:19 declare"}
- {from: 1, to: 2, why: "43:13 case"}
- {from: 2, to: 3, assigns: v, why: "43:25 store"}
- {from: 1, to: 4, why: "44:13 case"}
- {from: 4, to: 5, assigns: v, why: "44:35 store"}
- {from: 3, to: 6, why: "43:30 jump"}
- {from: 5, to: 6, why: "44:40 jump"}
- {from: 6, to: 7, why: "46:9 jump"}
reads:
- {point: 6, needs: v, at: "46:16"}
stores:
- {point: 2, needs: v, at: "43:25"}
- {point: 4, needs: v, at: "44:35"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: v
  6: v
  7: v
unassigned:
  0: v
  1: v
  2: v
  3: ""
  4: v
  5: ""
  6: ""
  7: ""
tree: |-
  ; PatternSwitch.nullOrDefault(String)
  (routine
   (finals v)
   (declare v)
   (exhaustive-switch 1
    (section (case) (assign v @43:25) (break 1))
    (section (case) (assign v @44:35) (break 1)))
   (read v @46:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
