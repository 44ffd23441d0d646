format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/catch_filter.cs", sha256: "45dd1fea6b2ac79a0c34b65ab49060c377d637394c01131dd8498b5745dd7f78", span: [28, 5, 34, 6]}
method: "CSharp.CatchFilter.Rule.NextClause()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "32:9 catch"}
- {from: 1, to: 2, assigns: x, why: "32:29 store"}
- {from: 2, to: 3, why: "32:21 true"}
- {from: 2, to: 4, why: "32:21 false"}
- {from: 0, to: 5, why: "33:9 catch"}
- {from: 0, to: 6}
- {from: 3, to: 6}
- {from: 5, to: 6}
reads:
- {point: 5, needs: x, at: "33:21", witness: {variable: x, path: [0, 5]}}
assigned:
  0: ""
  1: ""
  2: x
  3: x
  4: x
  5: ""
  6: ""
tree: |-
  ; CSharp.CatchFilter.Rule.NextClause()
  (routine
   (declare x)
   (try (do) (catch (assign x)) (catch true (read x @33:21))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
