format: 3
producer: daverify 0.3.0
source: {path: "javac/ConditionAsCollection.java", sha256: c75407d4118de055286627ffedf1ae5555df674ceb5445855bdd0b4f23a51c57, span: [3, 5, 8, 6]}
method: "ConditionAsCollection.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x i
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "5:25 item"}
- {from: 1, to: 3, why: "5:25 done"}
- {from: 2, to: 4, assigns: i, why: "5:21 store"}
- {from: 4, to: 5, assigns: x, why: "6:13 store"}
- {from: 5, to: 1, why: "5:9 repeat"}
reads: []
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: i
  5: x i
tree: |-
  ; ConditionAsCollection.m(boolean)
  (routine (declare x) (while - - ? (do (let i) (assign x))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
