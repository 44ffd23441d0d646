format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/foreach_statement.cs", sha256: a665edb86b9236e771af262c6e5527f0b6b5d292e69190d4259793f879b6e4c6, span: [11, 5, 14, 6]}
method: "CSharp.ForeachStatement.Rule.Variables((int, int)[])"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: a b
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "13:32 item"}
- {from: 1, to: 3, why: "13:32 done"}
- {from: 2, to: 4, assigns: a, why: "13:23 store"}
- {from: 4, to: 5, assigns: b, why: "13:26 store"}
- {from: 5, to: 1, why: "13:9 repeat"}
reads:
- {point: 5, needs: a, at: "13:43"}
- {point: 5, needs: b, at: "13:47"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: a
  5: a b
tree: |-
  ; CSharp.ForeachStatement.Rule.Variables((int, int)[])
  (routine
   (while - -
    ?
    (do
     (declare a)
     (declare b)
     (assign a)
     (assign b)
     (read a @13:43)
     (read b @13:47))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
