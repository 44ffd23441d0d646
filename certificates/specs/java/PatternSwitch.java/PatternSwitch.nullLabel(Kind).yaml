format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternSwitch.java", sha256: a17bf80f661ebcdb806a4103a4c5e369fe93b6ad4854b02ec9c67f3029ebbcce, span: [31, 5, 38, 6]}
method: "PatternSwitch.nullLabel(Kind)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "34:13 case"}
- {from: 1, to: 2, assigns: v, why: "34:26 store"}
- {from: 0, to: 3, why: "35:13 case"}
- {from: 3, to: 4, assigns: v, why: "35:31 store"}
- {from: 2, to: 5, why: "34:31 jump"}
- {from: 4, to: 5, why: "35:36 jump"}
- {from: 5, to: 6, why: "37:9 jump"}
reads:
- {point: 5, needs: v, at: "37:16"}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: v
  5: v
  6: v
tree: |-
  ; PatternSwitch.nullLabel(Kind)
  (routine
   (declare v)
   (exhaustive-switch 1
    (section (case) (assign v) (break 1))
    (section (case) (assign v) (break 1)))
   (read v @37:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
