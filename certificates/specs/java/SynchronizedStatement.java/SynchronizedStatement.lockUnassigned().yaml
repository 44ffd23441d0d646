format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SynchronizedStatement.java", sha256: e13f18c10da26c1b8553841c7d0aeb8d2a4ad88aa7b06b712d56002b41801cbe, span: [13, 5, 18, 6]}
method: "SynchronizedStatement.lockUnassigned()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "16:13 store"}
reads:
- {point: 0, needs: v, at: "15:23", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: v
tree: |-
  ; SynchronizedStatement.lockUnassigned()
  (routine (declare v) (read v @15:23) (assign v))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
