format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_conditioned_edges.cs", sha256: "2c609026a01590ec38abdba183966935482ab51c208b34d7a3049673b1bfe172", span: [16, 9, 22, 10]}
method: "Fruja.ExampleConditionedEdges.Rule.UnreachableEnd()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "19:37 throw"}
- {from: 0, to: 2, through: [1, 1], why: "19:37 finally"}
- {from: 2, to: 4, why: "19:19 jump"}
reads:
- {point: 3, needs: i, at: "20:38"}
assigned:
  0: ""
  1: ""
  2: ""
  3: "*"
  4: ""
tree: |-
  ; Fruja.ExampleConditionedEdges.Rule.UnreachableEnd()
  (routine (declare i) (goto 1) (read i @20:38) (label 1))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
