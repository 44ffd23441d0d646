format: 3
producer: daverify 0.3.0
source: {path: "specs/java/TryWithResources.java", sha256: "12da243c532c1c44df57d9a28d3a2f86acacd545bf18f80151ccfeb1cf418176", span: [5, 5, 9, 6]}
method: "TryWithResources.storeInResource(AutoCloseable[])"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v first second
edges:
- {from: 0, to: 1, assigns: v, why: "7:40 store"}
- {from: 1, to: 2, assigns: first, why: "7:28 store"}
- {from: 2, to: 3, assigns: second, why: "7:62 store"}
- {from: 3, to: 4, why: "8:9 jump"}
reads:
- {point: 2, needs: v, at: "7:75"}
- {point: 3, needs: v, at: "8:16"}
assigned:
  0: ""
  1: v
  2: v first
  3: v first second
  4: v first second
tree: |-
  ; TryWithResources.storeInResource(AutoCloseable[])
  (routine
   (declare v)
   (declare first)
   (assign v)
   (assign first)
   (declare second)
   (read v @7:75)
   (assign second)
   (read v @8:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
