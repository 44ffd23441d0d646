format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_conditioned_edges.cs", sha256: "2c609026a01590ec38abdba183966935482ab51c208b34d7a3049673b1bfe172", span: [8, 9, 14, 10]}
method: "Fruja.ExampleConditionedEdges.Rule.Goto()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "11:19 store"}
- {from: 0, to: 2, why: "12:21 throw"}
- {from: 1, to: 3, through: [2, 2], why: "12:21 finally"}
- {from: 3, to: 4, why: "11:35 jump"}
reads:
- {point: 4, needs: i, at: "13:41"}
assigned:
  0: ""
  1: i
  2: ""
  3: i
  4: i
tree: |-
  ; Fruja.ExampleConditionedEdges.Rule.Goto()
  (routine (declare i) (assign i) (goto 1) (label 1) (read i @13:41))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
