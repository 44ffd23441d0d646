format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchStatement.java", sha256: ff748aca6763c64bdffc8a5ece380b687efff259e4edbfb43b9e824463dcdf4b, span: [51, 5, 60, 6]}
method: "SwitchStatement.deadDeclarationInEarlierGroup(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "53:13 case"}
- {from: 0, to: 2, why: "55:21 unreached"}
- {from: 0, to: 3, why: "57:13 case"}
- {from: 3, to: 4, assigns: v, why: "57:22 store"}
- {from: 4, to: 5}
- {from: 1, to: 5, why: "54:27 jump"}
- {from: 2, to: 6, why: "56:17 jump"}
- {from: 5, to: 6, why: "59:9 jump"}
reads:
- {point: 2, needs: v, at: "56:24", witness: {variable: v, path: [0, 2]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: ""
  6: ""
tree: |-
  ; SwitchStatement.deadDeclarationInEarlierGroup(int)
  (routine
   (declare v)
   (exhaustive-switch 1
    (section (case) (if true (break 1)) (declare v) (read v @56:24) (return))
    (section (case) (assign v)))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
