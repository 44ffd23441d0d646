format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/for_statement.cs", sha256: "52da2272ee6fbacef32d3be29342a0087b0de8147d6255b5dddb353f5a9887f3", span: [24, 5, 28, 6]}
method: "CSharp.ForStatement.Rule.Continued(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x i
edges:
- {from: 0, to: 1, assigns: i, why: "27:18 store"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "27:25 true"}
- {from: 2, to: 4, why: "27:25 false"}
- {from: 3, to: 5, why: "27:46 true"}
- {from: 3, to: 6, why: "27:46 false"}
- {from: 6, to: 7, assigns: x, why: "27:59 store"}
- {from: 7, to: 8}
- {from: 5, to: 8, why: "27:49 jump"}
- {from: 8, to: 9, assigns: i, why: "27:32 store"}
- {from: 9, to: 2, why: "27:9 repeat"}
reads:
- {point: 2, needs: i, at: "27:25"}
- {point: 8, needs: i, at: "27:32"}
- {point: 8, needs: x, at: "27:37", witness: {variable: x, path: [0, 1, 2, 3, 5, 8]}}
assigned:
  0: ""
  1: i
  2: i
  3: i
  4: i
  5: i
  6: i
  7: x i
  8: i
  9: i
tree: |-
  ; CSharp.ForStatement.Rule.Continued(bool)
  (routine
   (declare x)
   (let i)
   (while - 1
    (read i @27:25)
    (do (if ? (continue 1)) (assign x))
    (do (read i @27:32) (read x @27:37) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
