format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/catch_filter.cs", sha256: "45dd1fea6b2ac79a0c34b65ab49060c377d637394c01131dd8498b5745dd7f78", span: [11, 5, 11, 55]}
method: "CSharp.CatchFilter.Rule.Set(out int)"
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
  ; CSharp.CatchFilter.Rule.Set(out int)
  (routine (out value) (let value) (exit (read value @11:39)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
