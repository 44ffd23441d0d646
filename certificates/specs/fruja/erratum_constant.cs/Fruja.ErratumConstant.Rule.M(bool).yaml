format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/erratum_constant.cs", sha256: "8f9accae387399012b4d7fa6e864840728a4e40e6277f939f7bad96bab2b579a", span: [8, 9, 13, 10]}
method: "Fruja.ErratumConstant.Rule.M(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges: []
reads:
- {point: 1, needs: i, at: "12:46"}
assigned:
  0: ""
  1: "*"
tree: |-
  ; Fruja.ErratumConstant.Rule.M(bool)
  (routine (declare i) (if true (do) (read i @12:46)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
