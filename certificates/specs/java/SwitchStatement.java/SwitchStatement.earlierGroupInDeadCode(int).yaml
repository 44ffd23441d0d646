format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchStatement.java", sha256: ff748aca6763c64bdffc8a5ece380b687efff259e4edbfb43b9e824463dcdf4b, span: [41, 5, 49, 6]}
method: "SwitchStatement.earlierGroupInDeadCode(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "43:22 unreached"}
- {from: 1, to: 2, why: "44:17 case"}
- {from: 2, to: 3, assigns: v, why: "44:29 store"}
- {from: 1, to: 4, why: "45:17 case"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, why: "45:26 jump"}
- {from: 0, to: 6, why: "48:9 jump"}
reads:
- {point: 5, needs: v, at: "45:33", witness: {variable: v, path: [0, 1, 4, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
  6: ""
tree: |-
  ; SwitchStatement.earlierGroupInDeadCode(int)
  (routine
   (if
    false
    (do
     (declare v)
     (exhaustive-switch -
      (section (case) (let v))
      (section (case) (read v @45:33) (return)))))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
