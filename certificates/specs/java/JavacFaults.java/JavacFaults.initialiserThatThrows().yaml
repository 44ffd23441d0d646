format: 1
producer: daverify 0.1.0
source: {path: "specs/java/JavacFaults.java", sha256: baaa0766ccb26bc0427c509c75b5162b05aada417d527da341940acfb80ac581, span: [47, 5, 53, 6]}
method: "JavacFaults.initialiserThatThrows()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "52:9 jump"}
reads:
- {point: 0, needs: v, at: "52:16", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
