format: 2
producer: daverify 0.2.0
source: {path: A.java, sha256: "3bc27bf269ef15e3f96435b845bc177fbcf7f472a23760467da3868fd5b73ad2", span: [1, 11, 1, 62]}
method: "A.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "1:41 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "1:51 true"}
- {from: 2, to: 4, why: "1:51 false"}
- {from: 3, to: 5, assigns: x, why: "1:54 store"}
- {from: 5, to: 2, why: "1:44 repeat"}
reads: []
stores:
- {point: 3, needs: x, at: "1:54", witness: {variable: x, path: [0, 1, 2, 3, 5, 2, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: x
unassigned:
  0: x
  1: x
  2: ""
  3: ""
  4: ""
  5: ""
tree: |-
  ; A.m(boolean)
  (routine (finals x) (declare x) (while - - ? (assign x @1:54)))
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
