format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/RuleFin.java", sha256: b7b4becc35ad9321aa34bd50700555bd521c6a07f2fbf64ab16945960757f27c, span: [5, 5, 9, 6]}
method: "RuleFin.unionOfBoth()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: j k
edges:
- {from: 0, to: 1, assigns: j, why: "7:15 store"}
- {from: 0, to: 2, why: "7:32 throw"}
- {from: 2, to: 3, assigns: k, why: "7:34 store"}
- {from: 1, to: 4, through: [2, 3], why: "7:32 finally"}
- {from: 4, to: 5, why: "8:9 jump"}
reads:
- {point: 4, needs: j, at: "8:16"}
- {point: 4, needs: k, at: "8:20"}
assigned:
  0: ""
  1: j
  2: ""
  3: k
  4: j k
  5: j k
unclaimed: {}
tree: |-
  ; RuleFin.unionOfBoth()
  (routine
   (declare j)
   (declare k)
   (try-finally (assign j) (assign k))
   (read j @8:16)
   (read k @8:20)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
