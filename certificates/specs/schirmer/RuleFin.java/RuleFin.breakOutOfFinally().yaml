format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleFin.java", sha256: b7b4becc35ad9321aa34bd50700555bd521c6a07f2fbf64ab16945960757f27c, span: [27, 5, 31, 6]}
method: "RuleFin.breakOutOfFinally()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: k
edges:
- {from: 0, to: 1, assigns: k, why: "29:18 store"}
- {from: 0, to: 2, why: "29:35 throw"}
- {from: 2, to: 3, why: "29:37 jump"}
- {from: 3, to: 4, why: "30:9 jump"}
reads:
- {point: 3, needs: k, at: "30:16", witness: {variable: k, path: [0, 2, 3]}}
assigned:
  0: ""
  1: k
  2: ""
  3: ""
  4: ""
unclaimed: {}
tree: |-
  ; RuleFin.breakOutOfFinally()
  (routine
   (declare k)
   (breakable 1 (try-finally (assign k) (break 1)))
   (read k @30:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
