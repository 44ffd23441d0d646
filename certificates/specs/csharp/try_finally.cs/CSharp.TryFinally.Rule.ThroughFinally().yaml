format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/try_finally.cs", sha256: ea5657f0f767b4cb16d9eec1e3e119e4795261226d424cb0b6785bee99d7d95b, span: [11, 5, 17, 6]}
method: "CSharp.TryFinally.Rule.ThroughFinally()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "15:17 throw"}
- {from: 1, to: 2, assigns: x, why: "15:19 store"}
- {from: 0, to: 3, through: [1, 2], why: "15:17 finally"}
- {from: 3, to: 4, why: "14:15 jump"}
reads:
- {point: 4, needs: x, at: "16:19"}
assigned:
  0: ""
  1: ""
  2: x
  3: x
  4: x
tree: |-
  ; CSharp.TryFinally.Rule.ThroughFinally()
  (routine
   (declare x)
   (try-finally (goto 1) (assign x))
   (label 1)
   (read x @16:19))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
