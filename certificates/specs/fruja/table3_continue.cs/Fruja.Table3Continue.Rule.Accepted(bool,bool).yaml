format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_continue.cs", sha256: "691f60efc6081f5bd4f72eb8b785904ecfe8db6a8dc1e1d31dcd002567493f05", span: [8, 9, 16, 10]}
method: "Fruja.Table3Continue.Rule.Accepted(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "11:20 true"}
- {from: 1, to: 3, why: "11:20 false"}
- {from: 2, to: 4, why: "13:21 true"}
- {from: 2, to: 5, why: "13:21 false"}
- {from: 5, to: 6, assigns: i, why: "13:39 store"}
- {from: 6, to: 7, assigns: i, why: "14:17 store"}
- {from: 7, to: 1, why: "11:13 repeat"}
- {from: 4, to: 1, why: "11:13 repeat"}
reads:
- {point: 6, needs: i, at: "14:21"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: i
  7: i
tree: |-
  ; Fruja.Table3Continue.Rule.Accepted(bool, bool)
  (routine
   (declare i)
   (while - 1
    ?
    (do (if ? (continue 1) (assign i)) (read i @14:21) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 5}
