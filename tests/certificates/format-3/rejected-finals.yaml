format: 3
producer: daverify 0.3.0
source: {path: A.java, sha256: ebbbec891a74c9a03dd31b8964cbbfe38b75bb52664571eeee3d94057d054a97, span: [1, 11, 1, 62]}
method: "A.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "1:41 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "1:51 true"}
- {from: 2, to: 4, why: "1:51 false"}
- {from: 3, to: 5, assigns: f, why: "1:54 store"}
- {from: 5, to: 2, why: "1:44 repeat"}
reads: []
stores:
- {point: 3, needs: f, at: "1:54", witness: {variable: f, path: [0, 1, 2, 3, 5, 2, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: f
unassigned:
  0: f
  1: f
  2: ""
  3: ""
  4: ""
  5: ""
tree: |-
  ; A.m(boolean)
  (routine (finals f) (declare f) (while - - ? (assign f @1:54)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
