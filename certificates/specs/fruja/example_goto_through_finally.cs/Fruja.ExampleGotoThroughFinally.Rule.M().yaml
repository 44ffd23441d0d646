format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_goto_through_finally.cs", sha256: "60eabd09171fa7f5fba9b9aab23b0a9bc9e5b5cd92554e14eb9c3df8b95c6346", span: [8, 9, 14, 10]}
method: "Fruja.ExampleGotoThroughFinally.Rule.M()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "12:21 throw"}
- {from: 1, to: 2, assigns: i, why: "12:23 store"}
- {from: 0, to: 3, through: [1, 2], why: "12:21 finally"}
- {from: 3, to: 4, why: "11:19 jump"}
reads:
- {point: 4, needs: i, at: "13:41"}
assigned:
  0: ""
  1: ""
  2: i
  3: i
  4: i
tree: |-
  ; Fruja.ExampleGotoThroughFinally.Rule.M()
  (routine
   (declare i)
   (try-finally (goto 1) (assign i))
   (label 1)
   (read i @13:41))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
