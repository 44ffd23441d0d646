format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/fixed_statement.cs", sha256: "17da36f6f8b24d7d25ef9f66adf4fd2c6e515286f7e3aabbee59947e36345ef1", span: [15, 5, 20, 6]}
method: "CSharp.FixedStatement.Rule.Unassigned()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: data first
edges:
- {from: 0, to: 1, assigns: first, why: "19:22 store"}
reads:
- {point: 0, needs: data, at: "19:30", witness: {variable: data, path: [0]}}
- {point: 1, needs: first, at: "19:37"}
assigned:
  0: ""
  1: first
tree: |-
  ; CSharp.FixedStatement.Rule.Unassigned()
  (routine
   (declare data)
   (declare first)
   (read data @19:30)
   (assign first)
   (read first @19:37))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
