format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternSwitch.java", sha256: a17bf80f661ebcdb806a4103a4c5e369fe93b6ad4854b02ec9c67f3029ebbcce, span: [75, 5, 81, 6]}
method: "PatternSwitch.guardNeverTrue(Object, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "78:13 case"}
- {from: 1, to: 2, why: "78:35 true"}
- {from: 1, to: 3, why: "78:35 false"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 0, to: 6, why: "79:13 case"}
- {from: 6, to: 7, why: "77:9 jump"}
reads:
- {point: 5, needs: v, at: "78:49"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: "*"
  6: ""
  7: ""
tree: |-
  ; PatternSwitch.guardNeverTrue(Object, boolean)
  (routine
   (declare v)
   (yielding 1
    (exhaustive-switch -
     (section (case (and ? false)) (read v @78:49) (yield 1))
     (section (case) (yield 1))))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
