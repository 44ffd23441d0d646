format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleAssignsIf.java", sha256: "3cf5d3181cbf0d6fa531466375e285c4a9572cef8e9b3aa35ccf3e84c6f2359d", span: [23, 5, 27, 6]}
method: "RuleAssignsIf.onlyBooleanLiterals()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: k
edges:
- {from: 0, to: 1, why: "25:13 true"}
- {from: 0, to: 2, why: "25:13 false"}
- {from: 1, to: 3, assigns: k, why: "25:20 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "26:9 jump"}
reads:
- {point: 4, needs: k, at: "26:16", witness: {variable: k, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: k
  4: ""
  5: ""
unclaimed: {}
tree: |-
  ; RuleAssignsIf.onlyBooleanLiterals()
  (routine (declare k) (if ? (assign k)) (read k @26:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
