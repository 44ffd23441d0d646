format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_try_catch.cs", sha256: ff5cc0fbb363c569f725d0e848f71eda33b189f01106ec37c2c38affe9f883af, span: [8, 9, 14, 10]}
method: "Fruja.Table3TryCatch.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i e caught
edges:
- {from: 0, to: 1, assigns: i, why: "11:19 store"}
- {from: 0, to: 2, why: "12:13 catch"}
- {from: 2, to: 3, assigns: e, why: "12:37 store"}
- {from: 3, to: 4, assigns: caught, why: "12:49 store"}
- {from: 4, to: 5, assigns: i, why: "12:61 store"}
- {from: 1, to: 6}
- {from: 5, to: 6}
- {from: 6, to: 7, assigns: i, why: "13:13 store"}
reads:
- {point: 3, needs: e, at: "12:58"}
- {point: 6, needs: i, at: "13:17"}
assigned:
  0: ""
  1: i
  2: ""
  3: e
  4: e caught
  5: i e caught
  6: i
  7: i
tree: |-
  ; Fruja.Table3TryCatch.Rule.Accepted()
  (routine
   (declare i)
   (try
    (assign i)
    (catch
     (then (let e) true)
     (declare caught)
     (read e @12:58)
     (assign caught)
     (assign i)))
   (read i @13:17)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
