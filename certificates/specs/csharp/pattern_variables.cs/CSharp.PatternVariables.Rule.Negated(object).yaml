format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/pattern_variables.cs", sha256: "3b49531b5f0f624ab9c9a4f9d09fd72efa05e61b673428d0c821a36b1cc7f0a7", span: [11, 5, 15, 6]}
method: "CSharp.PatternVariables.Rule.Negated(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: "n"
edges:
- {from: 0, to: 1, why: "13:13 true"}
- {from: 0, to: 2, why: "13:13 false"}
- {from: 2, to: 3, assigns: "n", why: "13:43 store"}
- {from: 3, to: 4}
- {from: 1, to: 4, why: "13:48 jump"}
reads:
- {point: 3, needs: "n", at: "14:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: "n"
  4: ""
tree: |-
  ; CSharp.PatternVariables.Rule.Negated(object)
  (routine
   (if (or (declare n) (then (assign n) false)) (return))
   (read n @14:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
