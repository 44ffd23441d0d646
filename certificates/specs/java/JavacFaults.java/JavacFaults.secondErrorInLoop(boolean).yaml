format: 3
producer: daverify 0.3.0
source: {path: "specs/java/JavacFaults.java", sha256: babd40230aab6ca93fe99ba7f17301d459edb3156a8baa5ae40b56a8da2b4527, span: [32, 5, 39, 6]}
method: "JavacFaults.secondErrorInLoop(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v w
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "33:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "35:16 true"}
- {from: 2, to: 4, why: "35:16 false"}
- {from: 3, to: 5, assigns: v, why: "36:13 store"}
- {from: 5, to: 2, why: "35:9 repeat"}
reads:
- {point: 5, needs: w, at: "37:17", witness: {variable: w, path: [0, 1, 2, 3, 5]}}
stores:
- {point: 3, needs: v, at: "36:13", witness: {variable: v, path: [0, 1, 2, 3, 5, 2, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
unassigned:
  0: v
  1: v
  2: ""
  3: ""
  4: ""
  5: ""
tree: |-
  ; JavacFaults.secondErrorInLoop(boolean)
  (routine
   (finals v)
   (declare v)
   (declare w)
   (while - - ? (do (assign v @36:13) (read w @37:17))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
