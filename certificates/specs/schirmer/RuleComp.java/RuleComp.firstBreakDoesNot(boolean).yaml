format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleComp.java", sha256: "8ab6c462ef5547dd308d06dbc401d9f44118964353bb31e7d5513030a162bb92", span: [15, 5, 23, 6]}
method: "RuleComp.firstBreakDoesNot(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: k
edges:
- {from: 0, to: 1, why: "18:17 true"}
- {from: 0, to: 2, why: "18:17 false"}
- {from: 2, to: 3, assigns: k, why: "19:13 store"}
- {from: 1, to: 4, why: "18:20 jump"}
- {from: 3, to: 4, why: "20:13 jump"}
- {from: 4, to: 5, why: "22:9 jump"}
reads:
- {point: 4, needs: k, at: "22:16", witness: {variable: k, path: [0, 1, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: k
  4: ""
  5: ""
unclaimed: {}
tree: |-
  ; RuleComp.firstBreakDoesNot(boolean)
  (routine
   (declare k)
   (breakable 1 (if ? (break 1)) (assign k) (break 1))
   (read k @22:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
