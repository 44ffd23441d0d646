format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleJmp.java", sha256: "85cf1e206795eac0669deaf87614eefc646da20d756bf8b58fb9aed8476c3f4d", span: [21, 5, 25, 6]}
method: "RuleJmp.breakCarriesB()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: k
edges:
- {from: 0, to: 1, why: "23:12 jump"}
- {from: 1, to: 2, why: "24:9 jump"}
reads:
- {point: 1, needs: k, at: "24:16", witness: {variable: k, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
unclaimed: {}
tree: |-
  ; RuleJmp.breakCarriesB()
  (routine (declare k) (breakable 1 (break 1)) (read k @24:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
