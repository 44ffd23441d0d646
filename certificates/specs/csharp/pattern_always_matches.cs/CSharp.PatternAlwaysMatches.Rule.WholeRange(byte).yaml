format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/pattern_always_matches.cs", sha256: "0ccf7a0ba8a667813308623bf1f919254722ef1fd1e9d7a859916faf191319ac", span: [17, 5, 22, 6]}
method: "CSharp.PatternAlwaysMatches.Rule.WholeRange(byte)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "20:36 store"}
reads:
- {point: 1, needs: x, at: "21:13"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.PatternAlwaysMatches.Rule.WholeRange(byte)
  (routine (declare x) (if true (assign x)) (read x @21:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
