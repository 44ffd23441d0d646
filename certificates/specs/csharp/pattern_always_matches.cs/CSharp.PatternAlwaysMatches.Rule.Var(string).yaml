format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/pattern_always_matches.cs", sha256: "0ccf7a0ba8a667813308623bf1f919254722ef1fd1e9d7a859916faf191319ac", span: [11, 5, 15, 6]}
method: "CSharp.PatternAlwaysMatches.Rule.Var(string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: t
edges:
- {from: 0, to: 1, assigns: t, why: "13:22 store"}
reads:
- {point: 1, needs: t, at: "14:13"}
assigned:
  0: ""
  1: t
tree: |-
  ; CSharp.PatternAlwaysMatches.Rule.Var(string)
  (routine (let t) (read t @14:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
