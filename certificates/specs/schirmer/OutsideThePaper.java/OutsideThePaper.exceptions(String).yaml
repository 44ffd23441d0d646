format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/OutsideThePaper.java", sha256: "0a94fc6ff227c9467230d15168ce0d341f3b464c420a9f1ce3dd375e65f708bf", span: [5, 5, 13, 6]}
method: "OutsideThePaper.exceptions(String)"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: proved
variables: k
edges:
- {from: 0, to: 1, assigns: k, why: "8:13 store"}
- {from: 0, to: 2, why: "9:11 catch"}
- {from: 1, to: 3, why: "12:9 jump"}
reads:
- {point: 1, needs: k, at: "12:16"}
assigned:
  0: ""
  1: k
  2: ""
  3: k
unclaimed: {}
tree: |-
  ; OutsideThePaper.exceptions(String)
  (routine
   (declare k)
   (try (assign k) (catch true (throw)))
   (read k @12:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
