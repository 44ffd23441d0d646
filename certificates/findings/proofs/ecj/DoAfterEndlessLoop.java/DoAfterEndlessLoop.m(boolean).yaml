format: 3
producer: daverify 0.3.0
source: {path: "ecj/DoAfterEndlessLoop.java", sha256: "6f0555a93ffaa8199df7098451167fdde2e957ed511dfdc4cc8c017a5d3d6069", span: [3, 5, 8, 6]}
method: "DoAfterEndlessLoop.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "6:20 true"}
- {from: 2, to: 4, why: "6:20 false"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 2, why: "6:13 repeat"}
reads:
- {point: 6, needs: x, at: "7:18"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: "*"
tree: |-
  ; DoAfterEndlessLoop.m(boolean)
  (routine
   (declare x)
   (do-while - - (read x @7:18) (while - - (or ? true) (do))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
