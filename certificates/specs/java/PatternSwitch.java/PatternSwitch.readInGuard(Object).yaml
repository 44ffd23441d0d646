format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternSwitch.java", sha256: a17bf80f661ebcdb806a4103a4c5e369fe93b6ad4854b02ec9c67f3029ebbcce, span: [67, 5, 73, 6]}
method: "PatternSwitch.readInGuard(Object)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "70:13 case"}
- {from: 1, to: 2, why: "70:35 true"}
- {from: 1, to: 3, why: "70:35 false"}
- {from: 0, to: 4, why: "71:13 case"}
- {from: 2, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, why: "69:9 jump"}
reads:
- {point: 1, needs: v, at: "70:51", witness: {variable: v, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: ""
tree: |-
  ; PatternSwitch.readInGuard(Object)
  (routine
   (declare v)
   (yielding 1
    (exhaustive-switch -
     (section (case (read v @70:51)) (yield 1))
     (section (case) (yield 1))))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
