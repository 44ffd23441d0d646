format: 3
producer: daverify 0.3.0
source: {path: "ecj/BoxedConstant.java", sha256: "1d2dff527d1f8544fedb3ebdb26168e657719d6f4354de3e19a4825831f10987", span: [3, 5, 7, 6]}
method: "BoxedConstant.m()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x read
edges:
- {from: 0, to: 1, why: "5:13 true"}
- {from: 0, to: 2, why: "5:13 false"}
- {from: 1, to: 3, assigns: x, why: "5:29 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, assigns: read, why: "6:16 store"}
reads:
- {point: 4, needs: x, at: "6:23", witness: {variable: x, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
  5: read
tree: |-
  ; BoxedConstant.m()
  (routine
   (declare x)
   (if ? (assign x))
   (declare read)
   (read x @6:23)
   (assign read))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
