format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstructorPrologues.java", sha256: "379ba2eba6ad760a4b31c53a2b82717e60e7e3fe07814bfcc166c6f85cade881", span: [38, 9, 41, 10]}
method: "ConstructorPrologues.AssignedByBoth.AssignedByBoth(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "35:19 declare"}
- {from: 1, to: 2, why: "39:17 true"}
- {from: 1, to: 3, why: "39:17 false"}
- {from: 2, to: 4, assigns: f, why: "39:20 store"}
- {from: 4, to: 5}
- {from: 3, to: 5}
- {from: 5, to: 6, resets: f, why: "36:11 declare"}
- {from: 6, to: 7, assigns: f, why: "36:11 store"}
reads:
- {point: 7, needs: f, at: "41:9"}
stores:
- {point: 2, needs: f, at: "39:20"}
- {point: 6, needs: f, at: "36:11"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: f
  5: ""
  6: ""
  7: f
unassigned:
  0: f
  1: f
  2: f
  3: f
  4: ""
  5: ""
  6: f
  7: ""
tree: |-
  ; ConstructorPrologues.AssignedByBoth.AssignedByBoth(boolean)
  (routine
   (finals f)
   (out f)
   (declare f)
   (if ? (assign f @39:20))
   (let f @36:11)
   (exit (read f @41:9)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
