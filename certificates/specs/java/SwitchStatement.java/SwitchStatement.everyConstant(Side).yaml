format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchStatement.java", sha256: ff748aca6763c64bdffc8a5ece380b687efff259e4edbfb43b9e824463dcdf4b, span: [17, 5, 24, 6]}
method: "SwitchStatement.everyConstant(Side)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "20:13 case"}
- {from: 1, to: 2, assigns: v, why: "20:26 store"}
- {from: 0, to: 3, why: "21:13 case"}
- {from: 3, to: 4, assigns: v, why: "21:27 store"}
- {from: 0, to: 5, why: "19:17 unmatched"}
- {from: 2, to: 5, why: "20:31 jump"}
- {from: 4, to: 5, why: "21:32 jump"}
- {from: 5, to: 6, why: "23:9 jump"}
reads:
- {point: 5, needs: v, at: "23:16", witness: {variable: v, path: [0, 5]}}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: v
  5: ""
  6: ""
tree: |-
  ; SwitchStatement.everyConstant(Side)
  (routine
   (declare v)
   (switch 1
    (section (case) (assign v) (break 1))
    (section (case) (assign v) (break 1)))
   (read v @23:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
