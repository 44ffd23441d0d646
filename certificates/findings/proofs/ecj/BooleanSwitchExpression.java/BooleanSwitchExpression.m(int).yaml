format: 3
producer: daverify 0.3.0
source: {path: "ecj/BooleanSwitchExpression.java", sha256: "561f540d24be1b8f4d94d87ed3f03801749d0f76a9c493e179c41a60aa8eb5c6", span: [3, 5, 11, 6]}
method: "BooleanSwitchExpression.m(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x read
edges:
- {from: 0, to: 1, why: "6:13 case"}
- {from: 0, to: 2, why: "7:13 case"}
- {from: 2, to: 3, assigns: x, why: "7:25 store"}
- {from: 3, to: 4, why: "7:24 true"}
- {from: 3, to: 5, why: "7:24 false"}
- {from: 1, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7, assigns: read, why: "9:20 store"}
- {from: 7, to: 8}
- {from: 6, to: 8}
reads:
- {point: 4, needs: x, at: "9:27"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: x
  5: x
  6: ""
  7: x read
  8: ""
tree: |-
  ; BooleanSwitchExpression.m(int)
  (routine
   (declare x)
   (if
    (yielding 1
     (exhaustive-switch -
      (section (case) (yield 1 false))
      (section (case) (yield 1 (assign x)))))
    (do (declare read) (read x @9:27) (assign read))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
