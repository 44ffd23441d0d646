format: 1
producer: daverify 0.1.0
source: {path: "specs/java/JavacFaults.java", sha256: baaa0766ccb26bc0427c509c75b5162b05aada417d527da341940acfb80ac581, span: [50, 13, 50, 45]}
method: "JavacFaults$1.<initialiser>"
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
