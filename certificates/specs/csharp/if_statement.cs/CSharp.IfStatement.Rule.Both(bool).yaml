format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/if_statement.cs", sha256: "3f02dc3458fa5012e9024d4872c6e7c0e2003ee14784b4d389506d07d5e99675", span: [11, 5, 17, 6]}
method: "CSharp.IfStatement.Rule.Both(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "14:13 true"}
- {from: 0, to: 2, why: "14:13 false"}
- {from: 1, to: 3, assigns: x, why: "14:16 store"}
- {from: 2, to: 4, assigns: x, why: "15:14 store"}
- {from: 3, to: 5}
- {from: 4, to: 5}
reads:
- {point: 5, needs: x, at: "16:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: x
  5: x
tree: |-
  ; CSharp.IfStatement.Rule.Both(bool)
  (routine (declare x) (if ? (assign x) (assign x)) (read x @16:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
