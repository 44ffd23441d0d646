format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_goto_past_return.cs", sha256: "3950a7458608f0dbff9a60c0fada35ffe07a97feaa070f209e27c6a71984cb23", span: [8, 9, 15, 10]}
method: "Fruja.ExampleGotoPastReturn.Rule.M()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i b
edges:
- {from: 0, to: 1, assigns: b, why: "11:18 store"}
- {from: 1, to: 2, why: "12:17 true"}
- {from: 1, to: 3, why: "12:17 false"}
- {from: 2, to: 4, assigns: i, why: "12:22 store"}
- {from: 4, to: 5, why: "12:29 jump"}
- {from: 5, to: 6}
- {from: 3, to: 6, why: "13:13 jump"}
reads:
- {point: 1, needs: b, at: "12:17"}
- {point: 5, needs: i, at: "14:41"}
assigned:
  0: ""
  1: b
  2: b
  3: b
  4: i b
  5: i b
  6: b
tree: |-
  ; Fruja.ExampleGotoPastReturn.Rule.M()
  (routine
   (declare i b)
   (assign b)
   (if (read b @12:17) (do (assign i) (goto 1)))
   (return)
   (label 1)
   (read i @14:41))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
