format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstructorPrologues.java", sha256: "379ba2eba6ad760a4b31c53a2b82717e60e7e3fe07814bfcc166c6f85cade881", span: [60, 9, 64, 10]}
method: "ConstructorPrologues.Delegating.Delegating(long)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f v
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "45:19 declare"}
- {from: 1, to: 2, why: "62:17 true"}
- {from: 1, to: 3, why: "62:17 false"}
- {from: 2, to: 4, assigns: v, why: "62:24 store"}
- {from: 4, to: 5}
- {from: 3, to: 5}
- {from: 5, to: 6, assigns: f, why: "63:13 store"}
reads:
- {point: 5, needs: v, at: "63:18", witness: {variable: v, path: [0, 1, 3, 5]}}
stores:
- {point: 5, needs: f, at: "63:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: ""
  6: f
unassigned:
  0: f
  1: f
  2: f
  3: f
  4: f
  5: f
  6: ""
tree: |-
  ; ConstructorPrologues.Delegating.Delegating(long)
  (routine
   (finals f)
   (out f)
   (declare f)
   (declare v)
   (if ? (assign v))
   (read v @63:18)
   (assign f @63:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
