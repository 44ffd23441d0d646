format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/PaperLabelledLoop.java", sha256: "945d27cc9698a14a69c6518f6f974d8f61b5aa9106186df8e07bdcbd53ede7f2", span: [5, 5, 12, 6]}
method: "PaperLabelledLoop.example()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: j
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, assigns: j, why: "8:13 store"}
- {from: 3, to: 4}
- {from: 2, to: 4, why: "9:13 jump"}
reads:
- {point: 4, needs: j, at: "11:28"}
assigned:
  0: ""
  1: ""
  2: j
  3: "*"
  4: j
unclaimed: {}
tree: |-
  ; PaperLabelledLoop.example()
  (routine
   (declare j)
   (breakable 1 (while - - true (do (assign j) (break 1))))
   (read j @11:28))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
