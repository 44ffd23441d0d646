format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleAssignment.java", sha256: "40e8cb70bd8b3e630554496b93d99d9f321ce919a69f62c7559e9aef1af094bb", span: [5, 5, 9, 6]}
method: "RuleAssignment.accepted()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: x y
edges:
- {from: 0, to: 1, assigns: x, why: "6:13 store"}
- {from: 1, to: 2, assigns: "y", why: "7:9 store"}
- {from: 2, to: 3, why: "8:9 jump"}
reads:
- {point: 1, needs: x, at: "7:13"}
- {point: 2, needs: "y", at: "8:16"}
assigned:
  0: ""
  1: x
  2: x y
  3: x y
unclaimed: {}
tree: |-
  ; RuleAssignment.accepted()
  (routine
   (let x)
   (declare y)
   (read x @7:13)
   (assign y)
   (read y @8:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
