format: 3
producer: daverify 0.3.0
source: {path: "specs/java/TryWithResources.java", sha256: "12da243c532c1c44df57d9a28d3a2f86acacd545bf18f80151ccfeb1cf418176", span: [11, 5, 18, 6]}
method: "TryWithResources.readInHandler(AutoCloseable[])"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v first
edges:
- {from: 0, to: 1, assigns: v, why: "13:40 store"}
- {from: 1, to: 2, assigns: first, why: "13:28 store"}
- {from: 0, to: 3, why: "15:11 catch"}
- {from: 2, to: 4, why: "14:13 jump"}
- {from: 3, to: 4, why: "16:13 jump"}
reads:
- {point: 3, needs: v, at: "16:20", witness: {variable: v, path: [0, 3]}}
assigned:
  0: ""
  1: v
  2: v first
  3: ""
  4: ""
tree: |-
  ; TryWithResources.readInHandler(AutoCloseable[])
  (routine
   (declare v)
   (try
    (do (declare first) (assign v) (assign first) (return))
    (catch true (read v @16:20) (return))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
