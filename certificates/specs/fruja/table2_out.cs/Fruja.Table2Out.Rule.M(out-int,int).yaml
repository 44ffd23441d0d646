format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_out.cs", sha256: "5718c51b638c57b40061d374a9fe90f07b9f8a6db2f1ae0808ee0f6495d01c5f", span: [8, 9, 8, 51]}
method: "Fruja.Table2Out.Rule.M(out int, int)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "8:43 store"}
reads: []
assigned:
  0: ""
  1: x
tree: |-
  ; Fruja.Table2Out.Rule.M(out int, int)
  (routine (out x) (let x))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
