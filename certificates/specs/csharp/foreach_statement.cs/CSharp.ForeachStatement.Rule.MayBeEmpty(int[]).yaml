format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/foreach_statement.cs", sha256: a665edb86b9236e771af262c6e5527f0b6b5d292e69190d4259793f879b6e4c6, span: [16, 5, 21, 6]}
method: "CSharp.ForeachStatement.Rule.MayBeEmpty(int[])"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x item
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "19:30 item"}
- {from: 1, to: 3, why: "19:30 done"}
- {from: 2, to: 4, assigns: item, why: "19:22 store"}
- {from: 4, to: 5, assigns: x, why: "19:37 store"}
- {from: 5, to: 1, why: "19:9 repeat"}
reads:
- {point: 4, needs: item, at: "19:41"}
- {point: 3, needs: x, at: "20:13", witness: {variable: x, path: [0, 1, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: item
  5: x item
tree: |-
  ; CSharp.ForeachStatement.Rule.MayBeEmpty(int[])
  (routine
   (declare x)
   (while - - ? (do (let item) (read item @19:41) (assign x)))
   (read x @20:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
