format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleLab.java", sha256: "5d2549c4cfb864afe3349fe41923de5525f1903bef2e6a3ed8d50378bfcb1a47", span: [5, 5, 16, 6]}
method: "RuleLab.otherLabelPasses(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: k
edges:
- {from: 0, to: 1, why: "9:21 true"}
- {from: 0, to: 2, why: "9:21 false"}
- {from: 2, to: 3, assigns: k, why: "10:17 store"}
- {from: 3, to: 4, why: "11:17 jump"}
- {from: 1, to: 5, why: "9:24 jump"}
- {from: 4, to: 6, why: "13:13 jump"}
- {from: 5, to: 6, why: "15:9 jump"}
reads:
- {point: 4, needs: k, at: "13:20"}
- {point: 5, needs: k, at: "15:16", witness: {variable: k, path: [0, 1, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: k
  4: k
  5: ""
  6: ""
unclaimed: {}
tree: |-
  ; RuleLab.otherLabelPasses(boolean)
  (routine
   (declare k)
   (breakable 1
    (breakable 2 (if ? (break 1)) (assign k) (break 2))
    (read k @13:20)
    (return))
   (read k @15:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
