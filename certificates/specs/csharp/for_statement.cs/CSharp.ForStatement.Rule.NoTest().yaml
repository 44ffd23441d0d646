format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/for_statement.cs", sha256: "52da2272ee6fbacef32d3be29342a0087b0de8147d6255b5dddb353f5a9887f3", span: [17, 5, 22, 6]}
method: "CSharp.ForStatement.Rule.NoTest()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, assigns: x, why: "20:20 store"}
- {from: 2, to: 3, why: "20:27 jump"}
reads:
- {point: 3, needs: x, at: "21:13"}
assigned:
  0: ""
  1: ""
  2: x
  3: x
tree: |-
  ; CSharp.ForStatement.Rule.NoTest()
  (routine
   (declare x)
   (while 1 - true (do (assign x) (break 1)))
   (read x @21:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
