format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_continue.cs", sha256: "691f60efc6081f5bd4f72eb8b785904ecfe8db6a8dc1e1d31dcd002567493f05", span: [18, 9, 26, 10]}
method: "Fruja.Table3Continue.Rule.Rejected(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "21:20 true"}
- {from: 1, to: 3, why: "21:20 false"}
- {from: 2, to: 4, why: "23:21 true"}
- {from: 2, to: 5, why: "23:21 false"}
- {from: 4, to: 6, assigns: i, why: "23:26 store"}
- {from: 5, to: 7, assigns: i, why: "24:17 store"}
- {from: 7, to: 1, why: "21:13 repeat"}
- {from: 6, to: 1, why: "21:13 repeat"}
reads:
- {point: 5, needs: i, at: "24:21", witness: {variable: i, path: [0, 1, 2, 5]}}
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
  ; Fruja.Table3Continue.Rule.Rejected(bool, bool)
  (routine
   (declare i)
   (while - 1
    ?
    (do (if ? (do (assign i) (continue 1))) (read i @24:21) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 5}
