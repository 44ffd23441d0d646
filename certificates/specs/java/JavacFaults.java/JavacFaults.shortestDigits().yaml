format: 1
producer: daverify 0.1.0
source: {path: "specs/java/JavacFaults.java", sha256: baaa0766ccb26bc0427c509c75b5162b05aada417d527da341940acfb80ac581, span: [61, 5, 65, 6]}
method: "JavacFaults.shortestDigits()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "63:44 store"}
- {from: 1, to: 2, why: "64:9 jump"}
reads:
- {point: 1, needs: v, at: "64:16"}
assigned:
  0: ""
  1: v
  2: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
