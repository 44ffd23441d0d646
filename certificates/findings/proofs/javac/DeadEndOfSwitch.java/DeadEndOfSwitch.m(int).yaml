format: 3
producer: daverify 0.3.0
source: {path: "javac/DeadEndOfSwitch.java", sha256: "8d337e39b9d57df114db7a8e77880a197dcd0671c989a193380aba7fdc9f3c63", span: [3, 5, 13, 6]}
method: "DeadEndOfSwitch.m(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "4:19 declare"}
- {from: 1, to: 2, why: "6:13 case"}
- {from: 1, to: 3, why: "7:13 case"}
- {from: 3, to: 4}
- {from: 0, to: 5, grants: x, resets: x, why: "10:27 unreached"}
- {from: 5, to: 6, assigns: x, why: "10:27 store"}
- {from: 6, to: 7, why: "10:26 true"}
- {from: 6, to: 8, why: "10:26 false"}
- {from: 7, to: 4, why: "8:17 repeat"}
- {from: 2, to: 9, assigns: x, why: "5:9 store"}
reads: []
stores:
- {point: 5, needs: x, at: "10:27"}
- {point: 2, needs: x, at: "5:9"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: x
  6: x
  7: x
  8: x
  9: x
unassigned:
  0: x
  1: x
  2: x
  3: x
  4: ""
  5: x
  6: ""
  7: ""
  8: ""
  9: ""
tree: |-
  ; DeadEndOfSwitch.m(int)
  (routine
   (finals x)
   (declare x)
   (yielding 1
    (exhaustive-switch -
     (section (case) (yield 1))
     (section (case) (do-while - - (assign x @10:27) (throw)))))
   (assign x @5:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
