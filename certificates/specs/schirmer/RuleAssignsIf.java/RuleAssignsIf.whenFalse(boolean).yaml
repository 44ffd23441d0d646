format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleAssignsIf.java", sha256: "3cf5d3181cbf0d6fa531466375e285c4a9572cef8e9b3aa35ccf3e84c6f2359d", span: [5, 5, 9, 6]}
method: "RuleAssignsIf.whenFalse(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 1, why: "7:15 true"}
- {from: 0, to: 2, why: "7:15 false"}
- {from: 1, to: 3, assigns: k, why: "7:21 store"}
- {from: 3, to: 4, why: "7:20 true"}
- {from: 3, to: 5, why: "7:20 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 6, to: 7, why: "7:34 jump"}
- {from: 4, to: 7, why: "8:9 jump"}
reads:
- {point: 4, needs: k, at: "8:16"}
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
  ; RuleAssignsIf.whenFalse(boolean)
  (routine
   (declare k)
   (if (not (and ? (assign k))) (return))
   (read k @8:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
