format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleAssignsIf.java", sha256: "3cf5d3181cbf0d6fa531466375e285c4a9572cef8e9b3aa35ccf3e84c6f2359d", span: [17, 5, 21, 6]}
method: "RuleAssignsIf.literalsOverConnectives()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 1, assigns: k, why: "19:29 store"}
- {from: 1, to: 2, why: "20:9 jump"}
reads:
- {point: 1, needs: k, at: "20:16"}
assigned:
  0: ""
  1: k
  2: k
unclaimed: {}
tree: |-
  ; RuleAssignsIf.literalsOverConnectives()
  (routine (declare k) (if true (assign k)) (read k @20:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
