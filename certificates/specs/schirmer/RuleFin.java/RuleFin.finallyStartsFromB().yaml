format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleFin.java", sha256: b7b4becc35ad9321aa34bd50700555bd521c6a07f2fbf64ab16945960757f27c, span: [11, 5, 19, 6]}
method: "RuleFin.finallyStartsFromB()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: rejected
variables: k
edges:
- {from: 0, to: 1, assigns: k, why: "14:13 store"}
- {from: 0, to: 2, why: "15:19 throw"}
- {from: 2, to: 3, assigns: k, why: "16:13 store"}
- {from: 1, to: 4, through: [2, 3], why: "15:19 finally"}
- {from: 4, to: 5, why: "18:9 jump"}
reads:
- {point: 2, needs: k, at: "16:13", witness: {variable: k, path: [0, 2]}}
- {point: 4, needs: k, at: "18:16"}
assigned:
  0: ""
  1: k
  2: ""
  3: k
  4: k
  5: k
unclaimed: {}
tree: |-
  ; RuleFin.finallyStartsFromB()
  (routine
   (declare k)
   (try-finally (assign k) (do (read k @16:13) (assign k)))
   (read k @18:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
