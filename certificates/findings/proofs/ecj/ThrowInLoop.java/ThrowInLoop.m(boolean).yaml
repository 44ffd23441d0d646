format: 3
producer: daverify 0.3.0
source: {path: "ecj/ThrowInLoop.java", sha256: "8911837121a7d3e180764610459e0ef81c1b64659359f96a41d9babfe5ae2228", span: [3, 5, 13, 6]}
method: "ThrowInLoop.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "4:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "6:20 true"}
- {from: 2, to: 4, why: "6:20 false"}
- {from: 3, to: 5, assigns: x, why: "7:17 store"}
- {from: 1, to: 6, why: "10:11 catch"}
- {from: 5, to: 6, why: "10:11 catch"}
- {from: 6, to: 7, assigns: x, why: "11:13 store"}
- {from: 4, to: 8}
- {from: 7, to: 8}
reads: []
stores:
- {point: 3, needs: x, at: "7:17"}
- {point: 6, needs: x, at: "11:13", witness: {variable: x, path: [0, 1, 2, 3, 5, 6]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: x
  6: ""
  7: x
  8: ""
unassigned:
  0: x
  1: x
  2: x
  3: x
  4: x
  5: ""
  6: ""
  7: ""
  8: ""
tree: |-
  ; ThrowInLoop.m(boolean)
  (routine
   (finals x)
   (declare x)
   (try
    (while - - ? (do (assign x @7:17) (throw)))
    (catch true (assign x @11:13))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
