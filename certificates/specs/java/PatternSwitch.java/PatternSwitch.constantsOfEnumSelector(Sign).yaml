format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternSwitch.java", sha256: a17bf80f661ebcdb806a4103a4c5e369fe93b6ad4854b02ec9c67f3029ebbcce, span: [58, 5, 65, 6]}
method: "PatternSwitch.constantsOfEnumSelector(Sign)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "61:13 case"}
- {from: 1, to: 2, assigns: v, why: "61:31 store"}
- {from: 0, to: 3, why: "62:13 case"}
- {from: 3, to: 4, assigns: v, why: "62:32 store"}
- {from: 0, to: 5, why: "60:17 unmatched"}
- {from: 2, to: 5, why: "61:36 jump"}
- {from: 4, to: 5, why: "62:37 jump"}
- {from: 5, to: 6, why: "64:9 jump"}
reads:
- {point: 5, needs: v, at: "64:16", witness: {variable: v, path: [0, 5]}}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: v
  5: ""
  6: ""
tree: |-
  ; PatternSwitch.constantsOfEnumSelector(Sign)
  (routine
   (declare v)
   (switch 1
    (section (case) (assign v) (break 1))
    (section (case) (assign v) (break 1)))
   (read v @64:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
