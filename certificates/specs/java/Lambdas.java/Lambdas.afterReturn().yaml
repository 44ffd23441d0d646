format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Lambdas.java", sha256: "03846dc25ea73a5781feb905a27eec0419735ded42f1fb69e124fcdc28d6d0a2", span: [33, 5, 39, 6]}
method: "Lambdas.afterReturn()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "35:16 lambda"}
- {from: 1, to: 2, why: "36:23 jump"}
- {from: 0, to: 3, why: "35:9 jump"}
reads:
- {point: 1, needs: v, at: "37:32", witness: {variable: v, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
