format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_return_value.cs", sha256: "3f410baf6dd7a003c1a81d4a1c3a0ec7cf27982ebbc3542bb5a17d0f827d939a", span: [8, 9, 13, 10]}
method: "Fruja.Table3ReturnValue.Rule.Accepted(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "11:17 true"}
- {from: 0, to: 2, why: "11:17 false"}
- {from: 1, to: 3, assigns: i, why: "11:20 store"}
- {from: 2, to: 4, why: "11:32 jump"}
- {from: 3, to: 4, why: "12:13 jump"}
reads:
- {point: 3, needs: i, at: "12:20"}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: ""
tree: |-
  ; Fruja.Table3ReturnValue.Rule.Accepted(bool)
  (routine (declare i) (if ? (assign i) (return)) (read i @12:20) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
