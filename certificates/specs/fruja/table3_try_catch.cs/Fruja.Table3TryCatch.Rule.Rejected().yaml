format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_try_catch.cs", sha256: ff5cc0fbb363c569f725d0e848f71eda33b189f01106ec37c2c38affe9f883af, span: [16, 9, 21, 10]}
method: "Fruja.Table3TryCatch.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i e
edges:
- {from: 0, to: 1, assigns: i, why: "19:19 store"}
- {from: 0, to: 2, why: "20:13 catch"}
- {from: 2, to: 3, assigns: e, why: "20:37 store"}
- {from: 3, to: 4, assigns: i, why: "20:42 store"}
- {from: 1, to: 5}
- {from: 4, to: 5}
reads:
- {point: 3, needs: i, at: "20:46", witness: {variable: i, path: [0, 2, 3]}}
assigned:
  0: ""
  1: i
  2: ""
  3: e
  4: i e
  5: i
tree: |-
  ; Fruja.Table3TryCatch.Rule.Rejected()
  (routine
   (declare i)
   (try (assign i) (catch (then (let e) true) (read i @20:46) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
