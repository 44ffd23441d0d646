format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/fixed_statement.cs", sha256: "17da36f6f8b24d7d25ef9f66adf4fd2c6e515286f7e3aabbee59947e36345ef1", span: [9, 5, 13, 6]}
method: "CSharp.FixedStatement.Rule.Assigned()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: data first
edges:
- {from: 0, to: 1, assigns: data, why: "12:30 store"}
- {from: 1, to: 2, assigns: first, why: "12:22 store"}
reads:
- {point: 2, needs: first, at: "12:51"}
- {point: 2, needs: data, at: "12:59"}
assigned:
  0: ""
  1: data
  2: data first
tree: |-
  ; CSharp.FixedStatement.Rule.Assigned()
  (routine
   (declare data)
   (declare first)
   (assign data)
   (assign first)
   (read first @12:51)
   (read data @12:59))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
