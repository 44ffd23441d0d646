format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstructorPrologues.java", sha256: "379ba2eba6ad760a4b31c53a2b82717e60e7e3fe07814bfcc166c6f85cade881", span: [49, 9, 53, 10]}
method: "ConstructorPrologues.Delegating.Delegating(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "45:19 declare"}
- {from: 1, to: 2, why: "50:17 true"}
- {from: 1, to: 3, why: "50:17 false"}
- {from: 2, to: 4, assigns: f, why: "50:22 store"}
- {from: 3, to: 5, assigns: f, why: "51:13 store"}
- {from: 0, to: 6, grants: f, resets: f, why: "52:24 unreached"}
- {from: 6, to: 7, assigns: f, why: "52:24 store"}
- {from: 7, to: 8}
- {from: 5, to: 8}
reads: []
stores:
- {point: 2, needs: f, at: "50:22"}
- {point: 3, needs: f, at: "51:13"}
- {point: 6, needs: f, at: "52:24"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: f
  5: f
  6: f
  7: f
  8: f
unassigned:
  0: f
  1: f
  2: f
  3: f
  4: ""
  5: ""
  6: f
  7: ""
  8: ""
tree: |-
  ; ConstructorPrologues.Delegating.Delegating(boolean)
  (routine
   (finals f)
   (out f)
   (declare f)
   (if ? (do (assign f @50:22) (throw)))
   (assign f @51:13)
   (if false (assign f @52:24)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
