format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/query.cs", sha256: "65cdffc5ddf58c2256c00abe87f93bd52ce94b2b91b3b889d9b884f6723639ea", span: [13, 5, 18, 6]}
method: "CSharp.Query.Rule.Source()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x q
edges:
- {from: 0, to: 1, assigns: x, why: "16:35 store"}
- {from: 1, to: 2, why: "16:50 lambda"}
- {from: 1, to: 3, assigns: q, why: "16:13 store"}
reads:
- {point: 2, needs: x, at: "16:54"}
- {point: 3, needs: x, at: "17:13"}
assigned:
  0: ""
  1: x
  2: x
  3: x q
tree: |-
  ; CSharp.Query.Rule.Source()
  (routine
   (declare x)
   (declare q)
   (assign x)
   (lambda (read x @16:54))
   (assign q)
   (read x @17:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
