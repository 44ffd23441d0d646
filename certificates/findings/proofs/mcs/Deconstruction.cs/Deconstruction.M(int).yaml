format: 3
producer: daverify 0.3.0
source: {path: "mcs/Deconstruction.cs", sha256: "8bf725dcb6337dcce9b59775bcd3ede6da9a79689f9fd97b059273c02cdd325b", span: [3, 5, 6, 6]}
method: "Deconstruction.M(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "5:10 store"}
reads:
- {point: 0, needs: x, at: "5:22", witness: {variable: x, path: [0]}}
assigned:
  0: ""
  1: x
tree: |-
  ; Deconstruction.M(int)
  (routine (declare x) (read x @5:22) (assign x))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
