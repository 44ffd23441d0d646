format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternSwitch.java", sha256: a17bf80f661ebcdb806a4103a4c5e369fe93b6ad4854b02ec9c67f3029ebbcce, span: [22, 5, 29, 6]}
method: "PatternSwitch.oneArmForgets(Shape)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "25:13 case"}
- {from: 1, to: 2, assigns: v, why: "25:33 store"}
- {from: 0, to: 3, why: "26:13 case"}
- {from: 2, to: 4, why: "25:40 jump"}
- {from: 3, to: 4, why: "26:29 jump"}
- {from: 4, to: 5, why: "28:9 jump"}
reads:
- {point: 4, needs: v, at: "28:16", witness: {variable: v, path: [0, 3, 4]}}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: ""
  5: ""
tree: |-
  ; PatternSwitch.oneArmForgets(Shape)
  (routine
   (declare v)
   (exhaustive-switch 1
    (section (case) (assign v) (break 1))
    (section (case) (break 1)))
   (read v @28:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
