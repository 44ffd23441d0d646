format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/erratum_out_parameter.cs", sha256: "015defaf77398d81fef3a59bde9790e194c25203931fa4def97fef41585a5253", span: [8, 9, 11, 10]}
method: "Fruja.ErratumOutParameter.Rule.M(out int)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges: []
reads: []
assigned:
  0: ""
tree: |-
  ; Fruja.ErratumOutParameter.Rule.M(out int)
  (routine (out x) (declare x))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
