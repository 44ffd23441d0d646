format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/pattern_variables.cs", sha256: "3b49531b5f0f624ab9c9a4f9d09fd72efa05e61b673428d0c821a36b1cc7f0a7", span: [17, 5, 21, 6]}
method: "CSharp.PatternVariables.Rule.Unmatched(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: "n"
edges:
- {from: 0, to: 1, why: "19:13 true"}
- {from: 0, to: 2, why: "19:13 false"}
- {from: 1, to: 3, assigns: "n", why: "19:22 store"}
- {from: 2, to: 4}
- {from: 3, to: 4, why: "19:25 jump"}
reads:
- {point: 2, needs: "n", at: "20:13", witness: {variable: "n", path: [0, 2]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: "n"
  4: ""
tree: |-
  ; CSharp.PatternVariables.Rule.Unmatched(object)
  (routine
   (if (and (declare n) (then (assign n) true)) (return))
   (read n @20:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
