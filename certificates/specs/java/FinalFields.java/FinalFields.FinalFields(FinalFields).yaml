format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalFields.java", sha256: "22397d6c24317bfcc2e19da81d930437c99f60285b68ba7276349cdf69f604f2", span: [26, 5, 28, 6]}
method: "FinalFields.FinalFields(FinalFields)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, assigns: f, why: "27:9 store"}
reads:
- {point: 2, needs: f, at: "28:5"}
stores:
- {point: 1, needs: f, at: "27:9"}
assigned:
  0: ""
  1: ""
  2: f
unassigned:
  0: f
  1: f
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
