format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/while_statement.cs", sha256: "37efffa70db65ffcf8c0b08c020d2bd95607a48613f9fa02675d04bf726cfcc0", span: [18, 5, 23, 6]}
method: "CSharp.WhileStatement.Rule.MayNotRun(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "21:16 true"}
- {from: 1, to: 3, why: "21:16 false"}
- {from: 2, to: 4, assigns: x, why: "21:21 store"}
- {from: 4, to: 1, why: "21:9 repeat"}
reads:
- {point: 3, needs: x, at: "22:13", witness: {variable: x, path: [0, 1, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: x
tree: |-
  ; CSharp.WhileStatement.Rule.MayNotRun(bool)
  (routine (declare x) (while - - ? (assign x)) (read x @22:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
