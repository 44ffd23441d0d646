format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_if.cs", sha256: bdaa6f10c52477d6f97c20a2da5380da1acc40df7d865104d6db0364572347f9, span: [15, 9, 20, 10]}
method: "Fruja.Table3If.Rule.Rejected(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, why: "18:17 true"}
- {from: 0, to: 2, why: "18:17 false"}
- {from: 1, to: 3, assigns: i, why: "18:20 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, assigns: i, why: "19:13 store"}
reads:
- {point: 4, needs: i, at: "19:17", witness: {variable: i, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: ""
  5: i
tree: |-
  ; Fruja.Table3If.Rule.Rejected(bool)
  (routine (declare i) (if ? (assign i)) (read i @19:17) (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
