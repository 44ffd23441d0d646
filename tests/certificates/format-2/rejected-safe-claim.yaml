format: 2
producer: daverify 0.2.0
source: {path: A.java, sha256: b0c255d20327b1acf113fe3ec590bd26d7c954f80acaf15d70c48e19204ebe6f, span: [1, 11, 1, 77]}
method: "A.m(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "1:44 true"}
- {from: 1, to: 3, why: "1:44 false"}
- {from: 3, to: 4, assigns: x, why: "1:50 store"}
- {from: 4, to: 5, why: "1:49 true"}
- {from: 4, to: 6, why: "1:49 false"}
- {from: 2, to: 7}
- {from: 5, to: 7}
- {from: 7, to: 1, why: "1:37 repeat"}
- {from: 6, to: 8}
- {from: 8, to: 9, why: "1:66 jump"}
reads:
- {point: 8, needs: x, at: "1:73"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: x
  5: x
  6: x
  7: ""
  8: x
  9: x
unclaimed:
  8: x
  9: x
tree: |-
  ; A.m(boolean)
  (routine
   (declare x)
   (while - - (or ? (assign x)) (do))
   (read x @1:73)
   (return))
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
