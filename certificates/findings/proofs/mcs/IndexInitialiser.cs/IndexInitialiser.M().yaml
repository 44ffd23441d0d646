format: 3
producer: daverify 0.3.0
source: {path: "mcs/IndexInitialiser.cs", sha256: "076f9a493fc9f6e074714d474ee6c6ed398ae9d841381453a21ad5dbab6a9652", span: [3, 5, 6, 6]}
method: "IndexInitialiser.M()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x o
edges:
- {from: 0, to: 1, assigns: x, why: "5:75 store"}
- {from: 1, to: 2, assigns: o, why: "5:16 store"}
reads:
- {point: 1, needs: x, at: "5:84"}
assigned:
  0: ""
  1: x
  2: x o
tree: |-
  ; IndexInitialiser.M()
  (routine (declare x) (declare o) (assign x) (read x @5:84) (assign o))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
