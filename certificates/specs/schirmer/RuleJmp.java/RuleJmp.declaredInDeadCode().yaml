format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleJmp.java", sha256: "85cf1e206795eac0669deaf87614eefc646da20d756bf8b58fb9aed8476c3f4d", span: [27, 5, 31, 6]}
method: "RuleJmp.declaredInDeadCode()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 2, why: "28:19 jump"}
reads:
- {point: 1, needs: k, at: "30:9"}
assigned:
  0: ""
  1: "*"
  2: ""
unclaimed: {}
tree: |-
  ; RuleJmp.declaredInDeadCode()
  (routine (if true (return)) (declare k) (read k @30:9) (assign k))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
