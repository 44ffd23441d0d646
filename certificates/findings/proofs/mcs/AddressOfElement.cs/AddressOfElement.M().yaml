format: 3
producer: daverify 0.3.0
source: {path: "mcs/AddressOfElement.cs", sha256: "5397c0c4783f82b508e6ad333204a5f7f260740784d2ed9d269a6f3811bb52f5", span: [3, 5, 8, 6]}
method: "AddressOfElement.M()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x p
edges:
- {from: 0, to: 1, assigns: p, why: "6:25 store"}
reads:
- {point: 0, needs: x, at: "6:30", witness: {variable: x, path: [0]}}
assigned:
  0: ""
  1: p
tree: |-
  ; AddressOfElement.M()
  (routine (declare x) (declare p) (read x @6:30) (assign p))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
