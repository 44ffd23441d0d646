format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_out.cs", sha256: "5718c51b638c57b40061d374a9fe90f07b9f8a6db2f1ae0808ee0f6495d01c5f", span: [10, 9, 14, 10]}
method: "Fruja.Table2Out.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "13:19 store"}
reads: []
assigned:
  0: ""
  1: i
tree: |-
  ; Fruja.Table2Out.Rule.Accepted()
  (routine (let i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
