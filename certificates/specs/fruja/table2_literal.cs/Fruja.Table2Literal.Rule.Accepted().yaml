format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_literal.cs", sha256: e4778064d5923dfd78a53897863dd4c77372bb8858c6e4658b9a3717f2e3e1fa, span: [8, 9, 12, 10]}
method: "Fruja.Table2Literal.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j
edges:
- {from: 0, to: 1, assigns: i, why: "11:22 store"}
- {from: 1, to: 2, assigns: j, why: "11:17 store"}
reads:
- {point: 1, needs: i, at: "11:35"}
assigned:
  0: ""
  1: i
  2: i j
tree: |-
  ; Fruja.Table2Literal.Rule.Accepted()
  (routine (declare i) (declare j) (assign i) (read i @11:35) (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
