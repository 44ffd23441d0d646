format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_out.cs", sha256: "5718c51b638c57b40061d374a9fe90f07b9f8a6db2f1ae0808ee0f6495d01c5f", span: [16, 9, 20, 10]}
method: "Fruja.Table2Out.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "19:19 store"}
reads:
- {point: 0, needs: i, at: "19:22", witness: {variable: i, path: [0]}}
assigned:
  0: ""
  1: i
tree: |-
  ; Fruja.Table2Out.Rule.Rejected()
  (routine (declare i) (read i @19:22) (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
