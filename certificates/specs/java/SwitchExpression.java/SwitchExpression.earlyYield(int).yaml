format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchExpression.java", sha256: ddfe1d4336d26492f6ef455338af1ca5786ae5f25c06e034ad805e91cb3531d3, span: [17, 5, 24, 6]}
method: "SwitchExpression.earlyYield(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v i
edges:
- {from: 0, to: 1, why: "20:13 case"}
- {from: 1, to: 2, assigns: i, why: "21:26 store"}
- {from: 2, to: 3}
- {from: 3, to: 4, why: "21:33 true"}
- {from: 3, to: 5, why: "21:33 false"}
- {from: 5, to: 7, assigns: v, why: "22:23 store"}
- {from: 4, to: 8}
- {from: 7, to: 8}
- {from: 8, to: 9, why: "19:9 jump"}
reads:
- {point: 3, needs: i, at: "21:33"}
- {point: 4, needs: i, at: "21:51"}
- {point: 6, needs: i, at: "21:40"}
- {point: 8, needs: v, at: "23:13", witness: {variable: v, path: [0, 1, 2, 3, 4, 8]}}
assigned:
  0: ""
  1: ""
  2: i
  3: i
  4: i
  5: i
  6: "*"
  7: v i
  8: i
  9: i
tree: |-
  ; SwitchExpression.earlyYield(int)
  (routine
   (declare v)
   (yielding 1
    (exhaustive-switch -
     (section
      (case)
      (let i)
      (while - -
       (read i @21:33)
       (do (read i @21:51) (yield 1))
       (do (read i @21:40) (assign i)))
      (assign v)
      (yield 1))))
   (read v @23:13)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
