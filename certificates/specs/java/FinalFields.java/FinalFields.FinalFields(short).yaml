format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalFields.java", sha256: "22397d6c24317bfcc2e19da81d930437c99f60285b68ba7276349cdf69f604f2", span: [17, 5, 19, 6]}
method: "FinalFields.FinalFields(short)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
reads:
- {point: 1, needs: f, at: "19:5", witness: {variable: f, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: f
  1: f
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
