format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/try_catch.cs", sha256: "122bf04be84c7a34acf809e4d49c0d497129483816217c781ef497df89fe5a5f", span: [19, 5, 24, 6]}
method: "CSharp.TryCatch.Rule.InHandler()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "22:15 store"}
- {from: 0, to: 2, why: "23:9 catch"}
- {from: 1, to: 3}
- {from: 2, to: 3}
reads:
- {point: 2, needs: x, at: "23:21", witness: {variable: x, path: [0, 2]}}
assigned:
  0: ""
  1: x
  2: ""
  3: ""
tree: |-
  ; CSharp.TryCatch.Rule.InHandler()
  (routine (declare x) (try (assign x) (catch true (read x @23:21))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
