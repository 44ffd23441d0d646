format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/do_statement.cs", sha256: "30ff89d0ca93a2db0613118252b87721ac976836c20b8f7dcd97a443ffdb1761", span: [18, 5, 23, 6]}
method: "CSharp.DoStatement.Rule.Continued(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "21:18 true"}
- {from: 1, to: 3, why: "21:18 false"}
- {from: 3, to: 4, assigns: x, why: "21:31 store"}
- {from: 4, to: 5}
- {from: 2, to: 5, why: "21:21 jump"}
- {from: 5, to: 6, why: "22:16 true"}
- {from: 5, to: 7, why: "22:16 false"}
- {from: 6, to: 1, why: "21:9 repeat"}
reads:
- {point: 5, needs: x, at: "22:16", witness: {variable: x, path: [0, 1, 2, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: x
  5: ""
  6: ""
  7: ""
tree: |-
  ; CSharp.DoStatement.Rule.Continued(bool)
  (routine
   (declare x)
   (do-while - 1 (read x @22:16) (do (if ? (continue 1)) (assign x))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
