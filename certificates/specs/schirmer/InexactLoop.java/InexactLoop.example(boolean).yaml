format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/InexactLoop.java", sha256: "89cbdf0ccc02ff72c147131c8df3f716088ede28d09bd49a12c559962da8e305", span: [5, 5, 9, 6]}
method: "InexactLoop.example(boolean)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "7:16 true"}
- {from: 1, to: 3, why: "7:16 false"}
- {from: 3, to: 4, assigns: x, why: "7:22 store"}
- {from: 4, to: 5, why: "7:21 true"}
- {from: 4, to: 6, why: "7:21 false"}
- {from: 2, to: 7}
- {from: 5, to: 7}
- {from: 7, to: 1, why: "7:9 repeat"}
- {from: 6, to: 8}
reads:
- {point: 8, needs: x, at: "8:28"}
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
unclaimed:
  8: x
tree: |-
  ; InexactLoop.example(boolean)
  (routine (declare x) (while - - (or ? (assign x)) (do)) (read x @8:28))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
