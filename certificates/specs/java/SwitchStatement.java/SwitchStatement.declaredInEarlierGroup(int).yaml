format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchStatement.java", sha256: ff748aca6763c64bdffc8a5ece380b687efff259e4edbfb43b9e824463dcdf4b, span: [34, 5, 39, 6]}
method: "SwitchStatement.declaredInEarlierGroup(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "36:13 case"}
- {from: 1, to: 2, assigns: v, why: "36:25 store"}
- {from: 0, to: 3, why: "37:13 case"}
- {from: 2, to: 4}
- {from: 3, to: 4}
- {from: 4, to: 5, why: "37:22 jump"}
reads:
- {point: 4, needs: v, at: "37:29", witness: {variable: v, path: [0, 3, 4]}}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: ""
  5: ""
tree: |-
  ; SwitchStatement.declaredInEarlierGroup(int)
  (routine
   (declare v)
   (exhaustive-switch -
    (section (case) (let v))
    (section (case) (read v @37:29) (return))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
