format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalFields.java", sha256: "22397d6c24317bfcc2e19da81d930437c99f60285b68ba7276349cdf69f604f2", span: [35, 5, 38, 6]}
method: "FinalFields.FinalFields(float)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, assigns: f, why: "36:9 store"}
- {from: 2, to: 3, resets: f, why: "36:9 declare"}
- {from: 3, to: 4, assigns: f, why: "36:9 store"}
- {from: 4, to: 5, assigns: f, why: "37:9 store"}
reads: []
stores:
- {point: 1, needs: f, at: "36:9"}
- {point: 3, needs: f, at: "36:9"}
- {point: 4, needs: f, at: "37:9", witness: {variable: f, path: [0, 1, 2, 3, 4]}}
assigned:
  0: ""
  1: ""
  2: f
  3: f
  4: f
  5: f
unassigned:
  0: f
  1: f
  2: ""
  3: f
  4: ""
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
