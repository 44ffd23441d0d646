format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/if_statement.cs", sha256: "3f02dc3458fa5012e9024d4872c6e7c0e2003ee14784b4d389506d07d5e99675", span: [19, 5, 24, 6]}
method: "CSharp.IfStatement.Rule.One(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "22:13 true"}
- {from: 0, to: 2, why: "22:13 false"}
- {from: 1, to: 3, assigns: x, why: "22:16 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
reads:
- {point: 4, needs: x, at: "23:13", witness: {variable: x, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.IfStatement.Rule.One(bool)
  (routine (declare x) (if ? (assign x)) (read x @23:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
