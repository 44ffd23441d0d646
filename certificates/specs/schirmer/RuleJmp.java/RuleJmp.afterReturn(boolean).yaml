format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleJmp.java", sha256: "85cf1e206795eac0669deaf87614eefc646da20d756bf8b58fb9aed8476c3f4d", span: [5, 5, 9, 6]}
method: "RuleJmp.afterReturn(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 1, why: "7:13 true"}
- {from: 0, to: 2, why: "7:13 false"}
- {from: 1, to: 3, assigns: k, why: "7:16 store"}
- {from: 2, to: 4, why: "7:28 jump"}
- {from: 3, to: 4, why: "8:9 jump"}
reads:
- {point: 3, needs: k, at: "8:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: k
  4: ""
unclaimed: {}
tree: |-
  ; RuleJmp.afterReturn(boolean)
  (routine (declare k) (if ? (assign k) (return)) (read k @8:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
