format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/PaperEndlessLoop.java", sha256: b9fa9b392097e3e1f94e7bafcbe0b91a43a713aa706b3adfe3f5219e46b8a5f3, span: [5, 5, 12, 6]}
method: "PaperEndlessLoop.example(int)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, assigns: k, why: "8:13 store"}
- {from: 2, to: 3, why: "9:17 true"}
- {from: 2, to: 4, why: "9:17 false"}
- {from: 4, to: 1, why: "7:9 repeat"}
- {from: 3, to: 5, why: "9:25 jump"}
reads:
- {point: 2, needs: k, at: "9:17"}
- {point: 5, needs: k, at: "11:28"}
assigned:
  0: ""
  1: ""
  2: k
  3: k
  4: k
  5: k
unclaimed: {}
tree: |-
  ; PaperEndlessLoop.example(int)
  (routine
   (declare k)
   (while 1 - true (do (assign k) (if (read k @9:17) (break 1))))
   (read k @11:28))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
