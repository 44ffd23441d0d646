format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/do_statement.cs", sha256: "30ff89d0ca93a2db0613118252b87721ac976836c20b8f7dcd97a443ffdb1761", span: [11, 5, 16, 6]}
method: "CSharp.DoStatement.Rule.RunsOnce()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, assigns: x, why: "14:14 store"}
- {from: 2, to: 3, why: "14:30 true"}
- {from: 2, to: 4, why: "14:30 false"}
- {from: 3, to: 1, why: "14:9 repeat"}
reads:
- {point: 2, needs: x, at: "14:30"}
- {point: 4, needs: x, at: "15:13"}
assigned:
  0: ""
  1: ""
  2: x
  3: x
  4: x
tree: |-
  ; CSharp.DoStatement.Rule.RunsOnce()
  (routine
   (declare x)
   (do-while - - (read x @14:30) (assign x))
   (read x @15:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
