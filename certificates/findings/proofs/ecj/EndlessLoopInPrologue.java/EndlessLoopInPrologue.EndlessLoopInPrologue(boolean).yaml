format: 3
producer: daverify 0.3.0
source: {path: "ecj/EndlessLoopInPrologue.java", sha256: "7b65cade78573aa97bcac8122b6911f75065915f0d7f170342b7e0c377d5d9db", span: [4, 5, 8, 6]}
method: "EndlessLoopInPrologue.EndlessLoopInPrologue(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "3:15 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "5:16 true"}
- {from: 2, to: 4, why: "5:16 false"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 2, why: "5:9 repeat"}
- {from: 0, to: 6, grants: x, resets: x, why: "7:9 unreached"}
- {from: 6, to: 7, assigns: x, why: "7:9 store"}
reads:
- {point: 7, needs: x, at: "8:5"}
stores:
- {point: 6, needs: x, at: "7:9"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: x
  7: x
unassigned:
  0: x
  1: x
  2: x
  3: x
  4: x
  5: x
  6: x
  7: ""
tree: |-
  ; EndlessLoopInPrologue.EndlessLoopInPrologue(boolean)
  (routine
   (finals x)
   (out x)
   (declare x)
   (while - - (or ? true) (do))
   (assign x @7:9)
   (exit (read x @8:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
