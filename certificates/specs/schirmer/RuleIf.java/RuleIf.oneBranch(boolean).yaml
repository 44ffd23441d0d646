format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleIf.java", sha256: f1851f2ea2a63cc6549a9f1b7eb3dbff6ade35c93e901949476537e0457b8f02, span: [11, 5, 15, 6]}
method: "RuleIf.oneBranch(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: k
edges:
- {from: 0, to: 1, why: "13:13 true"}
- {from: 0, to: 2, why: "13:13 false"}
- {from: 1, to: 3, assigns: k, why: "13:16 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "14:9 jump"}
reads:
- {point: 4, needs: k, at: "14:16", witness: {variable: k, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: k
  4: ""
  5: ""
unclaimed: {}
tree: |-
  ; RuleIf.oneBranch(boolean)
  (routine (declare k) (if ? (assign k)) (read k @14:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
