format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_other.cs", sha256: cdc077e4338888822acd218801cd17cd79831bf6983a79486d9070731ba900cd, span: [8, 9, 12, 10]}
method: "Fruja.Table1Other.Rule.Accepted(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "11:22 store"}
- {from: 1, to: 2, why: "11:17 true"}
- {from: 1, to: 3, why: "11:17 false"}
- {from: 3, to: 4, assigns: i, why: "11:43 store"}
- {from: 2, to: 5}
- {from: 4, to: 5}
reads:
- {point: 3, needs: i, at: "11:47"}
assigned:
  0: ""
  1: i
  2: i
  3: i
  4: i
  5: i
tree: |-
  ; Fruja.Table1Other.Rule.Accepted(bool, bool)
  (routine (declare i) (if (assign i) (do) (do (read i @11:47) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
