format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_finally_that_throws.cs", sha256: a9e02772cee4432db355499005077d2b16bfb5991dce89a69032d1460e843bbb, span: [8, 9, 19, 10]}
method: "Fruja.ExampleFinallyThatThrows.Rule.M()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j k
edges:
- {from: 0, to: 1, assigns: i, why: "10:17 store"}
- {from: 1, to: 2}
- {from: 2, to: 3, assigns: j, why: "14:21 store"}
- {from: 3, to: 4, why: "16:25 throw"}
- {from: 4, to: 5, assigns: k, why: "16:31 store"}
- {from: 2, to: 6, why: "18:21 throw"}
reads: []
assigned:
  0: ""
  1: i
  2: i
  3: i j
  4: i j
  5: i j k
  6: i
tree: |-
  ; Fruja.ExampleFinallyThatThrows.Rule.M()
  (routine
   (declare i)
   (assign i)
   (label 1)
   (let j)
   (try-finally (goto 1) (do (let k) (throw))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
