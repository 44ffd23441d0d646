format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_greatest_solution.cs", sha256: "0762b3d2afdae66cb8b9b98243b6478108968766bcd138bc4be6e33f2823fa03", span: [8, 9, 12, 10]}
method: "Fruja.ExampleGreatestSolution.Rule.Loop()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "10:17 store"}
- {from: 1, to: 2}
- {from: 2, to: 2, why: "11:16 jump"}
reads: []
assigned:
  0: ""
  1: i
  2: i
tree: |-
  ; Fruja.ExampleGreatestSolution.Rule.Loop()
  (routine (declare i) (assign i) (label 1) (goto 1))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
