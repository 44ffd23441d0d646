format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleJmp.java", sha256: "85cf1e206795eac0669deaf87614eefc646da20d756bf8b58fb9aed8476c3f4d", span: [11, 5, 19, 6]}
method: "RuleJmp.continueIsNoBreak(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "14:17 true"}
- {from: 1, to: 3, why: "14:17 false"}
- {from: 3, to: 4, assigns: k, why: "15:13 store"}
- {from: 2, to: 1, why: "13:12 repeat"}
- {from: 5, to: 6}
- {from: 4, to: 6, why: "16:13 jump"}
- {from: 6, to: 7, why: "18:9 jump"}
reads:
- {point: 6, needs: k, at: "18:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: k
  5: "*"
  6: k
  7: k
unclaimed: {}
tree: |-
  ; RuleJmp.continueIsNoBreak(boolean)
  (routine
   (declare k)
   (breakable 2
    (while - 1 true (do (if ? (continue 1)) (assign k) (break 2))))
   (read k @18:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
