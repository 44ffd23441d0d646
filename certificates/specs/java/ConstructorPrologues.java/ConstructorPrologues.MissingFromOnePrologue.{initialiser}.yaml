format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstructorPrologues.java", sha256: "379ba2eba6ad760a4b31c53a2b82717e60e7e3fe07814bfcc166c6f85cade881", span: [22, 9, 22, 32]}
method: "ConstructorPrologues.MissingFromOnePrologue.<initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "21:19 declare"}
- {from: 1, to: 2, why: "24:9 true"}
- {from: 1, to: 3, why: "24:9 false"}
- {from: 2, to: 4, resets: f, why: "25:13 declare"}
- {from: 4, to: 5, assigns: f, why: "25:13 store"}
- {from: 5, to: 6}
- {from: 3, to: 6}
reads:
- {point: 6, needs: f, at: "22:25", witness: {variable: f, path: [0, 1, 3, 6]}}
stores:
- {point: 4, needs: f, at: "25:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: f
  6: ""
unassigned:
  0: f
  1: f
  2: f
  3: f
  4: f
  5: ""
  6: ""
tree: |-
  ; ConstructorPrologues.MissingFromOnePrologue.<initialiser>
  (routine (finals f) (declare f) (if ? (let f @25:13)) (read f @22:25))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
