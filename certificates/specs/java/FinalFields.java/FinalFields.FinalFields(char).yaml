format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalFields.java", sha256: "22397d6c24317bfcc2e19da81d930437c99f60285b68ba7276349cdf69f604f2", span: [21, 5, 24, 6]}
method: "FinalFields.FinalFields(char)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: f early
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, assigns: early, why: "22:13 store"}
- {from: 2, to: 3, assigns: f, why: "23:9 store"}
reads:
- {point: 1, needs: f, at: "22:25", witness: {variable: f, path: [0, 1]}}
- {point: 3, needs: f, at: "24:5"}
stores:
- {point: 2, needs: f, at: "23:9"}
assigned:
  0: ""
  1: ""
  2: early
  3: f early
unassigned:
  0: f
  1: f
  2: f
  3: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
