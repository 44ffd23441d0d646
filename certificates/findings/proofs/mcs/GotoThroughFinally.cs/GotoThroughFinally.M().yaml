format: 3
producer: daverify 0.3.0
source: {path: "mcs/GotoThroughFinally.cs", sha256: "686d0f9e134b50e269a52e005714df085264935ea5c6482d6ad26d97b7697961", span: [3, 5, 11, 6]}
method: "GotoThroughFinally.M()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x read
edges:
- {from: 0, to: 1, why: "7:19 throw"}
- {from: 1, to: 2, assigns: x, why: "8:13 store"}
- {from: 0, to: 3, through: [1, 2], why: "7:19 finally"}
- {from: 4, to: 5, assigns: read, why: "10:19 store"}
- {from: 3, to: 4, why: "6:13 jump"}
reads:
- {point: 4, needs: x, at: "10:26"}
assigned:
  0: ""
  1: ""
  2: x
  3: x
  4: x
  5: x read
tree: |-
  ; GotoThroughFinally.M()
  (routine
   (declare x read)
   (try-finally (goto 1) (assign x))
   (label 1)
   (read x @10:26)
   (assign read))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
