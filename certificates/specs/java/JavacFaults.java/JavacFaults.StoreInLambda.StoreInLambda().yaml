format: 1
producer: daverify 0.1.0
source: {path: "specs/java/JavacFaults.java", sha256: baaa0766ccb26bc0427c509c75b5162b05aada417d527da341940acfb80ac581, span: [70, 9, 73, 10]}
method: "JavacFaults.StoreInLambda.StoreInLambda()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: f later
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "68:19 declare"}
- {from: 1, to: 2, why: "71:30 lambda"}
- {from: 2, to: 3, resets: f, why: "71:30 declare"}
- {from: 3, to: 4, assigns: f, why: "71:30 store"}
- {from: 4, to: 5, assigns: f, why: "71:36 store"}
- {from: 1, to: 6, assigns: later, why: "71:22 store"}
- {from: 6, to: 7, assigns: f, why: "72:13 store"}
reads:
- {point: 7, needs: f, at: "73:9"}
stores:
- {point: 3, needs: f, at: "71:30"}
- {point: 4, needs: f, at: "71:36", witness: {variable: f, path: [0, 1, 2, 3, 4]}}
- {point: 6, needs: f, at: "72:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: f
  5: f
  6: later
  7: f later
unassigned:
  0: f
  1: f
  2: f
  3: f
  4: ""
  5: ""
  6: f
  7: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
