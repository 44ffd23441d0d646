format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Lambdas.java", sha256: "03846dc25ea73a5781feb905a27eec0419735ded42f1fb69e124fcdc28d6d0a2", span: [5, 5, 9, 6]}
method: "Lambdas.captureAfterStore()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "7:9 store"}
- {from: 1, to: 2, why: "8:16 lambda"}
- {from: 1, to: 3, why: "8:9 jump"}
reads:
- {point: 2, needs: v, at: "8:41"}
assigned:
  0: ""
  1: v
  2: v
  3: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
