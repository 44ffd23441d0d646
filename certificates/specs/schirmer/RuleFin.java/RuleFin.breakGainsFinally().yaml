format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleFin.java", sha256: b7b4becc35ad9321aa34bd50700555bd521c6a07f2fbf64ab16945960757f27c, span: [21, 5, 25, 6]}
method: "RuleFin.breakGainsFinally()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 1, why: "23:37 throw"}
- {from: 1, to: 2, assigns: k, why: "23:39 store"}
- {from: 0, to: 3, through: [1, 2], why: "23:37 finally"}
- {from: 3, to: 4, why: "23:18 jump"}
- {from: 4, to: 5, why: "24:9 jump"}
reads:
- {point: 4, needs: k, at: "24:16"}
assigned:
  0: ""
  1: ""
  2: k
  3: k
  4: k
  5: k
unclaimed: {}
tree: |-
  ; RuleFin.breakGainsFinally()
  (routine
   (declare k)
   (breakable 1 (try-finally (break 1) (assign k)))
   (read k @24:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
