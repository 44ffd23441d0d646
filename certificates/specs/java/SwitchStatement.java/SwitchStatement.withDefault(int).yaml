format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchStatement.java", sha256: ff748aca6763c64bdffc8a5ece380b687efff259e4edbfb43b9e824463dcdf4b, span: [7, 5, 15, 6]}
method: "SwitchStatement.withDefault(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "10:13 case"}
- {from: 0, to: 2, why: "10:21 case"}
- {from: 1, to: 3}
- {from: 2, to: 3}
- {from: 0, to: 4, why: "11:13 case"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, assigns: v, why: "11:22 store"}
- {from: 0, to: 7, why: "12:13 case"}
- {from: 7, to: 8, assigns: v, why: "12:21 store"}
- {from: 8, to: 9}
- {from: 6, to: 9, why: "11:29 jump"}
- {from: 9, to: 10, why: "14:9 jump"}
reads:
- {point: 9, needs: v, at: "14:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: v
  7: ""
  8: v
  9: v
  10: v
tree: |-
  ; SwitchStatement.withDefault(int)
  (routine
   (declare v)
   (exhaustive-switch 1
    (section (case))
    (section (case) (assign v) (break 1))
    (section (case) (assign v)))
   (read v @14:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
