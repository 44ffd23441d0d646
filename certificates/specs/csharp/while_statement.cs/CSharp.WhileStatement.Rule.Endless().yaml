format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/while_statement.cs", sha256: "37efffa70db65ffcf8c0b08c020d2bd95607a48613f9fa02675d04bf726cfcc0", span: [11, 5, 16, 6]}
method: "CSharp.WhileStatement.Rule.Endless()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, assigns: x, why: "14:24 store"}
- {from: 2, to: 3, why: "14:31 jump"}
reads:
- {point: 3, needs: x, at: "15:13"}
assigned:
  0: ""
  1: ""
  2: x
  3: x
tree: |-
  ; CSharp.WhileStatement.Rule.Endless()
  (routine
   (declare x)
   (while 1 - true (do (assign x) (break 1)))
   (read x @15:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
