format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstructorPrologues.java", sha256: "379ba2eba6ad760a4b31c53a2b82717e60e7e3fe07814bfcc166c6f85cade881", span: [8, 9, 8, 32]}
method: "ConstructorPrologues.SeenByInitialiser.<initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "7:19 declare"}
- {from: 1, to: 2, resets: f, why: "11:13 declare"}
- {from: 2, to: 3, assigns: f, why: "11:13 store"}
reads:
- {point: 3, needs: f, at: "8:25"}
stores:
- {point: 2, needs: f, at: "11:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: f
unassigned:
  0: f
  1: f
  2: f
  3: ""
tree: |-
  ; ConstructorPrologues.SeenByInitialiser.<initialiser>
  (routine (finals f) (declare f) (let f @11:13) (read f @8:25))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
