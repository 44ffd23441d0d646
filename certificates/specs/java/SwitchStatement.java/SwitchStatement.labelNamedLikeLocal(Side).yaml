format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchStatement.java", sha256: ff748aca6763c64bdffc8a5ece380b687efff259e4edbfb43b9e824463dcdf4b, span: [26, 5, 32, 6]}
method: "SwitchStatement.labelNamedLikeLocal(Side)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: LEFT
edges:
- {from: 0, to: 1, why: "29:13 case"}
- {from: 0, to: 2, why: "30:13 case"}
- {from: 1, to: 3, why: "29:24 jump"}
- {from: 2, to: 3, why: "30:22 jump"}
reads: []
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
tree: |-
  ; SwitchStatement.labelNamedLikeLocal(Side)
  (routine
   (declare LEFT)
   (exhaustive-switch - (section (case) (return)) (section (case) (return))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
