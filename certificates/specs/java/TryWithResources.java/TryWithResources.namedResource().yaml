format: 3
producer: daverify 0.3.0
source: {path: "specs/java/TryWithResources.java", sha256: "12da243c532c1c44df57d9a28d3a2f86acacd545bf18f80151ccfeb1cf418176", span: [20, 5, 23, 6]}
method: "TryWithResources.namedResource()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "21:29 declare"}
reads:
- {point: 1, needs: v, at: "22:14", witness: {variable: v, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: v
  1: v
tree: |-
  ; TryWithResources.namedResource()
  (routine (finals v) (declare v) (read v @22:14))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
