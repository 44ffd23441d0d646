format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/catch_filter.cs", sha256: "45dd1fea6b2ac79a0c34b65ab49060c377d637394c01131dd8498b5745dd7f78", span: [13, 5, 18, 6]}
method: "CSharp.CatchFilter.Rule.Passed(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x e
edges:
- {from: 0, to: 1, why: "17:9 catch"}
- {from: 1, to: 2, assigns: e, why: "17:26 store"}
- {from: 2, to: 3, why: "17:35 true"}
- {from: 2, to: 4, why: "17:35 false"}
- {from: 3, to: 5, assigns: x, why: "17:48 store"}
- {from: 5, to: 6, why: "17:40 true"}
- {from: 5, to: 7, why: "17:40 false"}
- {from: 4, to: 8}
- {from: 7, to: 8}
- {from: 0, to: 9}
- {from: 6, to: 9}
reads:
- {point: 6, needs: e, at: "17:58"}
- {point: 6, needs: x, at: "17:66"}
assigned:
  0: ""
  1: ""
  2: e
  3: e
  4: e
  5: x e
  6: x e
  7: x e
  8: e
  9: ""
tree: |-
  ; CSharp.CatchFilter.Rule.Passed(bool)
  (routine
   (declare x)
   (try
    (do)
    (catch (then (let e) (and ? (assign x))) (read e @17:58) (read x @17:66))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
