format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/partial_members.cs", sha256: "01fa220e9682c960cf09ae1a4083347e4c07b57c380abd1e6ad3700245c9a256", span: [20, 9, 20, 48]}
method: "CSharp.PartialMembers.Rule.Stateless.Stateless(out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: "n"
edges: []
reads:
- {point: 0, needs: "n", at: "20:24", witness: {variable: "n", path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.PartialMembers.Rule.Stateless.Stateless(out int)
  (routine (out n) (declare n) (exit (read n @20:24)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
