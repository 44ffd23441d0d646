format: 1
producer: daverify 0.1.0
source: {path: "specs/java/PatternSwitch.java", sha256: a17bf80f661ebcdb806a4103a4c5e369fe93b6ad4854b02ec9c67f3029ebbcce, span: [75, 5, 81, 6]}
method: "PatternSwitch.guardNeverTrue(Object, boolean)"
rules: java
claim: exact
symbols: ""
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
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
