format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchExpression.java", sha256: ddfe1d4336d26492f6ef455338af1ca5786ae5f25c06e034ad805e91cb3531d3, span: [34, 5, 37, 6]}
method: "SwitchExpression.asArmOfCondition(int, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "36:17 true"}
- {from: 0, to: 2, why: "36:17 false"}
- {from: 1, to: 3, why: "36:34 case"}
- {from: 3, to: 4, why: "36:45 true"}
- {from: 3, to: 5, why: "36:45 false"}
- {from: 4, to: 6, assigns: v, why: "36:51 store"}
- {from: 6, to: 7, why: "36:50 true"}
- {from: 6, to: 8, why: "36:50 false"}
- {from: 5, to: 9}
- {from: 8, to: 9}
- {from: 9, to: 10}
- {from: 2, to: 10}
- {from: 7, to: 11}
- {from: 10, to: 11}
- {from: 11, to: 12, why: "36:9 jump"}
reads:
- {point: 7, needs: v, at: "36:76"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: v
  7: v
  8: v
  9: ""
  10: ""
  11: ""
  12: ""
tree: |-
  ; SwitchExpression.asArmOfCondition(int, boolean)
  (routine
   (declare v)
   (if
    (conditional
     ?
     (yielding 1
      (exhaustive-switch - (section (case) (yield 1 (and ? (assign v))))))
     false)
    (read v @36:76))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
