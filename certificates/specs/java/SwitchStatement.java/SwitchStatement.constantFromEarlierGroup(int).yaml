format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchStatement.java", sha256: ff748aca6763c64bdffc8a5ece380b687efff259e4edbfb43b9e824463dcdf4b, span: [62, 5, 67, 6]}
method: "SwitchStatement.constantFromEarlierGroup(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: one
edges:
- {from: 0, to: 1, why: "64:13 case"}
- {from: 1, to: 2, assigns: one, why: "64:31 store"}
- {from: 0, to: 3, why: "65:13 case"}
- {from: 3, to: 4, why: "65:13 true"}
- {from: 3, to: 5, why: "65:13 false"}
- {from: 0, to: 6, why: "63:17 unmatched"}
- {from: 2, to: 6, why: "64:40 jump"}
- {from: 4, to: 6, why: "65:23 jump"}
reads:
- {point: 3, needs: one, at: "65:18", witness: {variable: one, path: [0, 3]}}
assigned:
  0: ""
  1: ""
  2: one
  3: ""
  4: ""
  5: ""
  6: ""
tree: |-
  ; SwitchStatement.constantFromEarlierGroup(int)
  (routine
   (declare one)
   (switch 1
    (section (case) (let one) (break 1))
    (section (case (read one @65:18)) (break 1))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
