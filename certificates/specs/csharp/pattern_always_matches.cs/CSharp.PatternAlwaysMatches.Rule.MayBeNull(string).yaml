format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/pattern_always_matches.cs", sha256: "0ccf7a0ba8a667813308623bf1f919254722ef1fd1e9d7a859916faf191319ac", span: [24, 5, 28, 6]}
method: "CSharp.PatternAlwaysMatches.Rule.MayBeNull(string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: t
edges:
- {from: 0, to: 1, why: "26:13 true"}
- {from: 0, to: 2, why: "26:13 false"}
- {from: 1, to: 3, assigns: t, why: "26:25 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
reads:
- {point: 4, needs: t, at: "27:13", witness: {variable: t, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: t
  4: ""
tree: |-
  ; CSharp.PatternAlwaysMatches.Rule.MayBeNull(string)
  (routine (if (declare t) (assign t)) (read t @27:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
