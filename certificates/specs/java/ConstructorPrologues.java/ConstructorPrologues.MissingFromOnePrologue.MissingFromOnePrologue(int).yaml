format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstructorPrologues.java", sha256: "379ba2eba6ad760a4b31c53a2b82717e60e7e3fe07814bfcc166c6f85cade881", span: [24, 9, 27, 10]}
method: "ConstructorPrologues.MissingFromOnePrologue.MissingFromOnePrologue(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "21:19 declare"}
- {from: 1, to: 2, assigns: f, why: "25:13 store"}
reads:
- {point: 2, needs: f, at: "27:9"}
stores:
- {point: 1, needs: f, at: "25:13"}
assigned:
  0: ""
  1: ""
  2: f
unassigned:
  0: f
  1: f
  2: ""
tree: |-
  ; ConstructorPrologues.MissingFromOnePrologue.MissingFromOnePrologue(int)
  (routine (finals f) (out f) (let f @25:13) (exit (read f @27:9)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
