format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/pattern_or_widens.cs", sha256: c61857c4fbab8b2656532b604d7d4c24067187f654bf8a02d9755d195e743976, span: [13, 5, 18, 6]}
method: "CSharp.PatternOrWidens.Rule.Covers(Derived)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "16:36 store"}
reads:
- {point: 1, needs: x, at: "17:13"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.PatternOrWidens.Rule.Covers(Derived)
  (routine (declare x) (if true (assign x)) (read x @17:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
