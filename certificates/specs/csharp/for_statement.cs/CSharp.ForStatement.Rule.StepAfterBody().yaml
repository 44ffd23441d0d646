format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/for_statement.cs", sha256: "52da2272ee6fbacef32d3be29342a0087b0de8147d6255b5dddb353f5a9887f3", span: [11, 5, 15, 6]}
method: "CSharp.ForStatement.Rule.StepAfterBody()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x i
edges:
- {from: 0, to: 1, assigns: i, why: "14:18 store"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "14:25 true"}
- {from: 2, to: 4, why: "14:25 false"}
- {from: 3, to: 5, assigns: x, why: "14:40 store"}
- {from: 5, to: 6, assigns: i, why: "14:32 store"}
- {from: 6, to: 2, why: "14:9 repeat"}
reads:
- {point: 2, needs: i, at: "14:25"}
- {point: 5, needs: i, at: "14:32"}
- {point: 5, needs: x, at: "14:37"}
assigned:
  0: ""
  1: i
  2: i
  3: i
  4: i
  5: x i
  6: x i
tree: |-
  ; CSharp.ForStatement.Rule.StepAfterBody()
  (routine
   (declare x)
   (let i)
   (while - -
    (read i @14:25)
    (assign x)
    (do (read i @14:32) (read x @14:37) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
