format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SynchronizedStatement.java", sha256: e13f18c10da26c1b8553841c7d0aeb8d2a4ad88aa7b06b712d56002b41801cbe, span: [5, 5, 11, 6]}
method: "SynchronizedStatement.storeInLock(Object[])"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v w
edges:
- {from: 0, to: 1, assigns: v, why: "7:29 store"}
- {from: 1, to: 2, assigns: w, why: "8:13 store"}
- {from: 2, to: 3, why: "10:9 jump"}
reads:
- {point: 1, needs: v, at: "8:17"}
- {point: 2, needs: w, at: "10:16"}
assigned:
  0: ""
  1: v
  2: v w
  3: v w
tree: |-
  ; SynchronizedStatement.storeInLock(Object[])
  (routine
   (declare v)
   (declare w)
   (assign v)
   (read v @8:17)
   (assign w)
   (read w @10:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
