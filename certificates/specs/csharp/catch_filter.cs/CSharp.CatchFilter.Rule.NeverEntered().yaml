format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/catch_filter.cs", sha256: "45dd1fea6b2ac79a0c34b65ab49060c377d637394c01131dd8498b5745dd7f78", span: [20, 5, 26, 6]}
method: "CSharp.CatchFilter.Rule.NeverEntered()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "23:15 store"}
- {from: 0, to: 2, why: "24:9 catch"}
reads:
- {point: 1, needs: x, at: "25:13"}
assigned:
  0: ""
  1: x
  2: ""
tree: |-
  ; CSharp.CatchFilter.Rule.NeverEntered()
  (routine (declare x) (try (assign x) (catch false)) (read x @25:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
