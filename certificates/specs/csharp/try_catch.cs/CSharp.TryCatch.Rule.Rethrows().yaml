format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/try_catch.cs", sha256: "122bf04be84c7a34acf809e4d49c0d497129483816217c781ef497df89fe5a5f", span: [11, 5, 17, 6]}
method: "CSharp.TryCatch.Rule.Rethrows()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "14:15 store"}
- {from: 0, to: 2, why: "15:9 catch"}
reads:
- {point: 1, needs: x, at: "16:13"}
assigned:
  0: ""
  1: x
  2: ""
tree: |-
  ; CSharp.TryCatch.Rule.Rethrows()
  (routine
   (declare x)
   (try (assign x) (catch true (throw)))
   (read x @16:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
