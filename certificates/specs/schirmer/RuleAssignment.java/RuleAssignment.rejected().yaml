format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleAssignment.java", sha256: "40e8cb70bd8b3e630554496b93d99d9f321ce919a69f62c7559e9aef1af094bb", span: [11, 5, 15, 6]}
method: "RuleAssignment.rejected()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: x y
edges:
- {from: 0, to: 1, assigns: "y", why: "13:9 store"}
- {from: 1, to: 2, why: "14:9 jump"}
reads:
- {point: 0, needs: x, at: "13:13", witness: {variable: x, path: [0]}}
- {point: 1, needs: "y", at: "14:16"}
assigned:
  0: ""
  1: "y"
  2: "y"
unclaimed: {}
tree: |-
  ; RuleAssignment.rejected()
  (routine
   (declare x)
   (declare y)
   (read x @13:13)
   (assign y)
   (read y @14:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
