format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalFields.java", sha256: "22397d6c24317bfcc2e19da81d930437c99f60285b68ba7276349cdf69f604f2", span: [30, 5, 33, 6]}
method: "FinalFields.FinalFields(byte)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: f copy
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, assigns: f, why: "31:9 store"}
- {from: 2, to: 3, assigns: copy, why: "32:13 store"}
reads:
- {point: 2, needs: f, at: "32:20"}
stores:
- {point: 1, needs: f, at: "31:9"}
assigned:
  0: ""
  1: ""
  2: f
  3: f copy
unassigned:
  0: f
  1: f
  2: ""
  3: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
