format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleComp.java", sha256: "8ab6c462ef5547dd308d06dbc401d9f44118964353bb31e7d5513030a162bb92", span: [5, 5, 13, 6]}
method: "RuleComp.bothBreaksAssign(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 1, assigns: k, why: "8:13 store"}
- {from: 1, to: 2, why: "9:17 true"}
- {from: 1, to: 3, why: "9:17 false"}
- {from: 2, to: 4, why: "9:20 jump"}
- {from: 3, to: 4, why: "10:13 jump"}
- {from: 4, to: 5, why: "12:9 jump"}
reads:
- {point: 4, needs: k, at: "12:16"}
assigned:
  0: ""
  1: k
  2: k
  3: k
  4: k
  5: k
unclaimed: {}
tree: |-
  ; RuleComp.bothBreaksAssign(boolean)
  (routine
   (let k)
   (breakable 1 (if ? (break 1)) (break 1))
   (read k @12:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
