format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/PaperConstantIf.java", sha256: "98a7ceb9b96fc696b9063f64292a7d31effe1491c85ced9c463d9e2dfe628e74", span: [5, 5, 9, 6]}
method: "PaperConstantIf.example()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 1, assigns: k, why: "7:21 store"}
reads:
- {point: 1, needs: k, at: "8:28"}
assigned:
  0: ""
  1: k
unclaimed: {}
tree: |-
  ; PaperConstantIf.example()
  (routine (declare k) (if true (assign k)) (read k @8:28))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
