format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchExpression.java", sha256: ddfe1d4336d26492f6ef455338af1ca5786ae5f25c06e034ad805e91cb3531d3, span: [26, 5, 32, 6]}
method: "SwitchExpression.asCondition(int, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "29:13 case"}
- {from: 1, to: 2, why: "29:23 true"}
- {from: 1, to: 3, why: "29:23 false"}
- {from: 3, to: 4, assigns: v, why: "29:29 store"}
- {from: 4, to: 5, why: "29:28 true"}
- {from: 4, to: 6, why: "29:28 false"}
- {from: 2, to: 7}
- {from: 5, to: 7}
- {from: 0, to: 8, why: "30:13 case"}
- {from: 7, to: 9}
- {from: 8, to: 9}
- {from: 6, to: 10}
- {from: 9, to: 10}
- {from: 10, to: 11, why: "28:9 jump"}
reads:
- {point: 6, needs: v, at: "31:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: v
  6: v
  7: ""
  8: ""
  9: ""
  10: ""
  11: ""
tree: |-
  ; SwitchExpression.asCondition(int, boolean)
  (routine
   (declare v)
   (if
    (not
     (yielding 1
      (exhaustive-switch -
       (section (case) (yield 1 (or ? (assign v))))
       (section (case) (yield 1 true)))))
    (read v @31:13))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
