format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternSwitch.java", sha256: a17bf80f661ebcdb806a4103a4c5e369fe93b6ad4854b02ec9c67f3029ebbcce, span: [12, 5, 20, 6]}
method: "PatternSwitch.patterns(Shape)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "15:13 case"}
- {from: 1, to: 2, why: "15:54 true"}
- {from: 1, to: 3, why: "15:54 false"}
- {from: 2, to: 4, assigns: v, why: "15:68 store"}
- {from: 0, to: 5, why: "16:13 case"}
- {from: 5, to: 6, assigns: v, why: "16:35 store"}
- {from: 0, to: 7, why: "17:13 case"}
- {from: 7, to: 8, assigns: v, why: "17:31 store"}
- {from: 4, to: 9, why: "15:78 jump"}
- {from: 6, to: 9, why: "16:40 jump"}
- {from: 8, to: 9, why: "17:36 jump"}
- {from: 9, to: 10, why: "19:9 jump"}
reads:
- {point: 9, needs: v, at: "19:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: ""
  6: v
  7: ""
  8: v
  9: v
  10: v
tree: |-
  ; PatternSwitch.patterns(Shape)
  (routine
   (declare v)
   (exhaustive-switch 1
    (section (case ?) (assign v) (break 1))
    (section (case) (assign v) (break 1))
    (section (case) (assign v) (break 1)))
   (read v @19:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
