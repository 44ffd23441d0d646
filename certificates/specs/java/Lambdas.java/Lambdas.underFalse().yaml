format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Lambdas.java", sha256: "03846dc25ea73a5781feb905a27eec0419735ded42f1fb69e124fcdc28d6d0a2", span: [26, 5, 31, 6]}
method: "Lambdas.underFalse()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "28:16 lambda"}
- {from: 0, to: 2, why: "28:9 jump"}
reads: []
assigned:
  0: ""
  1: ""
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
