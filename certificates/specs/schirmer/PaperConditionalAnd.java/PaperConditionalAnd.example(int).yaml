format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/PaperConditionalAnd.java", sha256: e1eaad58565d33f825c20c041d95df15cd834bb04da4f4a2578158c80b8c8e83, span: [5, 5, 11, 6]}
method: "PaperConditionalAnd.example(int)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: k
edges:
- {from: 0, to: 1, why: "7:13 true"}
- {from: 0, to: 2, why: "7:13 false"}
- {from: 1, to: 3, assigns: k, why: "7:23 store"}
- {from: 3, to: 4, why: "7:22 true"}
- {from: 3, to: 5, why: "7:22 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
reads:
- {point: 4, needs: k, at: "8:32"}
- {point: 6, needs: k, at: "10:32", witness: {variable: k, path: [0, 2, 6]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: k
  4: k
  5: k
  6: ""
  7: ""
unclaimed: {}
tree: |-
  ; PaperConditionalAnd.example(int)
  (routine
   (declare k)
   (if (and ? (assign k)) (read k @8:32) (read k @10:32)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
