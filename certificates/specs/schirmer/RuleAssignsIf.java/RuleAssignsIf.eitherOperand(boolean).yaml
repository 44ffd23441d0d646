format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleAssignsIf.java", sha256: "3cf5d3181cbf0d6fa531466375e285c4a9572cef8e9b3aa35ccf3e84c6f2359d", span: [11, 5, 15, 6]}
method: "RuleAssignsIf.eitherOperand(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: k
edges:
- {from: 0, to: 1, why: "13:13 true"}
- {from: 0, to: 2, why: "13:13 false"}
- {from: 2, to: 3, assigns: k, why: "13:19 store"}
- {from: 3, to: 4, why: "13:18 true"}
- {from: 3, to: 5, why: "13:18 false"}
- {from: 1, to: 6}
- {from: 4, to: 6}
- {from: 6, to: 7, why: "13:31 jump"}
- {from: 5, to: 7, why: "14:9 jump"}
reads:
- {point: 6, needs: k, at: "13:38", witness: {variable: k, path: [0, 1, 6]}}
- {point: 5, needs: k, at: "14:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: k
  4: k
  5: k
  6: ""
  7: ""
unclaimed: {}
tree: |-
  ; RuleAssignsIf.eitherOperand(boolean)
  (routine
   (declare k)
   (if (or ? (assign k)) (do (read k @13:38) (return)))
   (read k @14:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
