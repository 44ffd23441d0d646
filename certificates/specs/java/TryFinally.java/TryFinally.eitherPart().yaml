format: 3
producer: daverify 0.3.0
source: {path: "specs/java/TryFinally.java", sha256: "06bb09be1beb191379d00b944e431d157e35afa95986209abe6c7502b0dc0dc0", span: [5, 5, 9, 6]}
method: "TryFinally.eitherPart()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v w
edges:
- {from: 0, to: 1, assigns: v, why: "7:15 store"}
- {from: 0, to: 2, why: "7:32 throw"}
- {from: 2, to: 3, assigns: w, why: "7:34 store"}
- {from: 1, to: 4, through: [2, 3], why: "7:32 finally"}
- {from: 3, to: 4, grants: v w, why: "7:32 cautious"}
- {from: 4, to: 5, why: "8:9 jump"}
reads:
- {point: 4, needs: v, at: "8:16"}
- {point: 4, needs: w, at: "8:20"}
assigned:
  0: ""
  1: v
  2: ""
  3: w
  4: v w
  5: v w
tree: |-
  ; TryFinally.eitherPart()
  (routine
   (declare v)
   (declare w)
   (try-finally (assign v) (assign w))
   (read v @8:16)
   (read w @8:20)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
