format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_scopes.cs", sha256: ca955951cc10531c23245c8c243e4d8a3cf4b526193fe270a063964c70ed916b, span: [8, 9, 12, 10]}
method: "Fruja.ExampleScopes.Rule.M()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: "i i#2"
edges:
- {from: 0, to: 1, assigns: i, why: "10:22 store"}
- {from: 1, to: 2, assigns: "i#2", why: "11:22 store"}
reads:
- {point: 1, needs: "i#2", at: "11:30", witness: {variable: "i#2", path: [0, 1]}}
assigned:
  0: ""
  1: i
  2: "i i#2"
tree: |-
  ; Fruja.ExampleScopes.Rule.M()
  (routine (let i) (declare i#2) (read i#2 @11:30) (assign i#2))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
