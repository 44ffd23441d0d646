format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_while.cs", sha256: "38f80515bd094c1b0c387fe2c61dceee79c3903ac38bcb5a736179336b541380", span: [8, 9, 13, 10]}
method: "Fruja.Table3While.Rule.Accepted(bool)"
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
- {from: 3, to: 4, assigns: i, why: "11:26 store"}
- {from: 4, to: 5, why: "11:25 true"}
- {from: 4, to: 6, why: "11:25 false"}
- {from: 2, to: 7}
- {from: 5, to: 7}
- {from: 7, to: 1, why: "11:13 repeat"}
- {from: 6, to: 8, assigns: i, why: "12:13 store"}
reads:
- {point: 6, needs: i, at: "12:17"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: i
  5: i
  6: i
  7: ""
  8: i
tree: |-
  ; Fruja.Table3While.Rule.Accepted(bool)
  (routine
   (declare i)
   (while - - (or ? (assign i)) (do))
   (read i @12:17)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
