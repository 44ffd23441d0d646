format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_if.cs", sha256: bdaa6f10c52477d6f97c20a2da5380da1acc40df7d865104d6db0364572347f9, span: [8, 9, 13, 10]}
method: "Fruja.Table3If.Rule.Accepted(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "11:17 true"}
- {from: 0, to: 2, why: "11:17 false"}
- {from: 1, to: 3, assigns: i, why: "11:20 store"}
- {from: 2, to: 4, assigns: i, why: "11:32 store"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, assigns: i, why: "12:13 store"}
reads:
- {point: 5, needs: i, at: "12:17"}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
  5: i
  6: i
tree: |-
  ; Fruja.Table3If.Rule.Accepted(bool)
  (routine
   (declare i)
   (if ? (assign i) (assign i))
   (read i @12:17)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
