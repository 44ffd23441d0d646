format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/query.cs", sha256: "65cdffc5ddf58c2256c00abe87f93bd52ce94b2b91b3b889d9b884f6723639ea", span: [20, 5, 24, 6]}
method: "CSharp.Query.Rule.Clause(int[])"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x q
edges:
- {from: 0, to: 1, why: "23:39 lambda"}
- {from: 1, to: 2, assigns: x, why: "23:47 store"}
- {from: 0, to: 3, why: "23:57 lambda"}
- {from: 0, to: 4, assigns: q, why: "23:13 store"}
reads:
- {point: 3, needs: x, at: "23:57", witness: {variable: x, path: [0, 3]}}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
  4: q
tree: |-
  ; CSharp.Query.Rule.Clause(int[])
  (routine
   (declare x)
   (declare q)
   (lambda (assign x))
   (lambda (read x @23:57))
   (assign q))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
