format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleIf.java", sha256: f1851f2ea2a63cc6549a9f1b7eb3dbff6ade35c93e901949476537e0457b8f02, span: [5, 5, 9, 6]}
method: "RuleIf.bothBranches(boolean)"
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
- {from: 2, to: 4, assigns: k, why: "7:28 store"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, why: "8:9 jump"}
reads:
- {point: 5, needs: k, at: "8:16"}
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
  ; RuleIf.bothBranches(boolean)
  (routine (declare k) (if ? (assign k) (assign k)) (read k @8:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
