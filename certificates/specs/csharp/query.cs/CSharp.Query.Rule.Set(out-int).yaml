format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/query.cs", sha256: "65cdffc5ddf58c2256c00abe87f93bd52ce94b2b91b3b889d9b884f6723639ea", span: [11, 5, 11, 55]}
method: "CSharp.Query.Rule.Set(out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: value
edges:
- {from: 0, to: 1, assigns: value, why: "11:40 store"}
reads:
- {point: 1, needs: value, at: "11:39"}
assigned:
  0: ""
  1: value
tree: |-
  ; CSharp.Query.Rule.Set(out int)
  (routine (out value) (let value) (exit (read value @11:39)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
