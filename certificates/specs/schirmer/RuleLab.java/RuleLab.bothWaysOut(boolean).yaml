format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleLab.java", sha256: "5d2549c4cfb864afe3349fe41923de5525f1903bef2e6a3ed8d50378bfcb1a47", span: [18, 5, 28, 6]}
method: "RuleLab.bothWaysOut(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 1, why: "21:17 true"}
- {from: 0, to: 2, why: "21:17 false"}
- {from: 1, to: 3, assigns: k, why: "22:17 store"}
- {from: 2, to: 4, assigns: k, why: "25:13 store"}
- {from: 4, to: 5}
- {from: 3, to: 5, why: "23:17 jump"}
- {from: 5, to: 6, why: "27:9 jump"}
reads:
- {point: 5, needs: k, at: "27:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: k
  4: k
  5: k
  6: k
unclaimed: {}
tree: |-
  ; RuleLab.bothWaysOut(boolean)
  (routine
   (declare k)
   (breakable 1 (if ? (do (assign k) (break 1))) (assign k))
   (read k @27:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
