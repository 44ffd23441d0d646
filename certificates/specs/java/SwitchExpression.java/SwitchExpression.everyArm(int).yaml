format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchExpression.java", sha256: ddfe1d4336d26492f6ef455338af1ca5786ae5f25c06e034ad805e91cb3531d3, span: [5, 5, 15, 6]}
method: "SwitchExpression.everyArm(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "8:13 case"}
- {from: 1, to: 2, assigns: v, why: "8:23 store"}
- {from: 0, to: 3, why: "9:13 case"}
- {from: 0, to: 4, why: "10:13 case"}
- {from: 4, to: 5, assigns: v, why: "11:17 store"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 6, to: 7, why: "7:9 jump"}
reads:
- {point: 6, needs: v, at: "14:13"}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: ""
  5: v
  6: v
  7: v
tree: |-
  ; SwitchExpression.everyArm(int)
  (routine
   (declare v)
   (yielding 1
    (exhaustive-switch -
     (section (case) (assign v) (yield 1))
     (section (case) (throw))
     (section (case) (assign v) (yield 1))))
   (read v @14:13)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
