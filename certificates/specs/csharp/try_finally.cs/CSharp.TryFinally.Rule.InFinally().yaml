format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/try_finally.cs", sha256: ea5657f0f767b4cb16d9eec1e3e119e4795261226d424cb0b6785bee99d7d95b, span: [19, 5, 24, 6]}
method: "CSharp.TryFinally.Rule.InFinally()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "22:15 store"}
- {from: 0, to: 2, why: "23:17 throw"}
- {from: 1, to: 3, through: [2, 2], why: "23:17 finally"}
reads:
- {point: 2, needs: x, at: "23:23", witness: {variable: x, path: [0, 2]}}
assigned:
  0: ""
  1: x
  2: ""
  3: x
tree: |-
  ; CSharp.TryFinally.Rule.InFinally()
  (routine (declare x) (try-finally (assign x) (read x @23:23)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
