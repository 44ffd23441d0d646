format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstructorPrologues.java", sha256: "379ba2eba6ad760a4b31c53a2b82717e60e7e3fe07814bfcc166c6f85cade881", span: [55, 9, 58, 10]}
method: "ConstructorPrologues.Delegating.Delegating(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "45:19 declare"}
- {from: 1, to: 2, assigns: f, why: "56:13 store"}
- {from: 2, to: 3, assigns: f, why: "57:13 store"}
reads: []
stores:
- {point: 1, needs: f, at: "56:13"}
- {point: 2, needs: f, at: "57:13", witness: {variable: f, path: [0, 1, 2]}}
assigned:
  0: ""
  1: ""
  2: f
  3: f
unassigned:
  0: f
  1: f
  2: ""
  3: ""
tree: |-
  ; ConstructorPrologues.Delegating.Delegating(int)
  (routine (finals f) (out f) (let f @56:13) (assign f @57:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
