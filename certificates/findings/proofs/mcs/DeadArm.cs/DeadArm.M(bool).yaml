format: 3
producer: daverify 0.3.0
source: {path: "mcs/DeadArm.cs", sha256: "32a5762a48401cf30a20ad9263331b762e961c1c8fcfab06997e5dd20a3ff203", span: [3, 5, 6, 6]}
method: "DeadArm.M(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "5:23 true"}
- {from: 1, to: 3, why: "5:23 false"}
- {from: 2, to: 1, why: "5:9 repeat"}
reads:
- {point: 4, needs: x, at: "5:27"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: "*"
tree: |-
  ; DeadArm.M(bool)
  (routine (declare x) (while - - (conditional true ? (read x @5:27)) (do)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
