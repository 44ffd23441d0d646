format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalFields.java", sha256: "22397d6c24317bfcc2e19da81d930437c99f60285b68ba7276349cdf69f604f2", span: [40, 5, 43, 6]}
method: "FinalFields.FinalFields(double)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: f early
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, why: "41:26 lambda"}
- {from: 1, to: 3, assigns: early, why: "41:18 store"}
- {from: 3, to: 4, assigns: f, why: "42:9 store"}
reads:
- {point: 2, needs: f, at: "41:51", witness: {variable: f, path: [0, 1, 2]}}
- {point: 4, needs: f, at: "43:5"}
stores:
- {point: 3, needs: f, at: "42:9"}
assigned:
  0: ""
  1: ""
  2: ""
  3: early
  4: f early
unassigned:
  0: f
  1: f
  2: f
  3: f
  4: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
