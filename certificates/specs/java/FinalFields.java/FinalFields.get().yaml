format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalFields.java", sha256: "22397d6c24317bfcc2e19da81d930437c99f60285b68ba7276349cdf69f604f2", span: [55, 5, 57, 6]}
method: "FinalFields.get()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
