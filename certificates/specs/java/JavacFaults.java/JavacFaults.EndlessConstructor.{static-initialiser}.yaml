format: 1
producer: daverify 0.1.0
source: {path: "specs/java/JavacFaults.java", sha256: baaa0766ccb26bc0427c509c75b5162b05aada417d527da341940acfb80ac581, span: [77, 26, 77, 27]}
method: "JavacFaults.EndlessConstructor.<static initialiser>"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: F
finals: F
edges:
- {from: 0, to: 1, resets: F, why: "77:26 declare"}
reads:
- {point: 1, needs: F, at: "81:9", witness: {variable: F, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: F
  1: F
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
