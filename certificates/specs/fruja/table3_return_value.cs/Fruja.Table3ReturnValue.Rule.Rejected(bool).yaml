format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_return_value.cs", sha256: "3f410baf6dd7a003c1a81d4a1c3a0ec7cf27982ebbc3542bb5a17d0f827d939a", span: [15, 9, 20, 10]}
method: "Fruja.Table3ReturnValue.Rule.Rejected(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, why: "18:17 true"}
- {from: 0, to: 2, why: "18:17 false"}
- {from: 1, to: 3, why: "18:20 jump"}
- {from: 2, to: 3, why: "19:13 jump"}
reads:
- {point: 1, needs: i, at: "18:27", witness: {variable: i, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
tree: |-
  ; Fruja.Table3ReturnValue.Rule.Rejected(bool)
  (routine (declare i) (if ? (do (read i @18:27) (return))) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
