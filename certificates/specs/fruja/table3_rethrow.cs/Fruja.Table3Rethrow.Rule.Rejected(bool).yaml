format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_rethrow.cs", sha256: c3c58f3f7d4d143743f4d42e45271f559bb0fbc1627362d4f303a11bc6e66419, span: [16, 9, 22, 10]}
method: "Fruja.Table3Rethrow.Rule.Rejected(bool)"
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
- {from: 3, to: 4, why: "20:46 true"}
- {from: 3, to: 5, why: "20:46 false"}
- {from: 1, to: 6}
- {from: 5, to: 6}
- {from: 6, to: 7, assigns: i, why: "21:13 store"}
reads:
- {point: 6, needs: i, at: "21:17", witness: {variable: i, path: [0, 2, 3, 5, 6]}}
assigned:
  0: ""
  1: i
  2: ""
  3: e
  4: e
  5: e
  6: ""
  7: i
tree: |-
  ; Fruja.Table3Rethrow.Rule.Rejected(bool)
  (routine
   (declare i)
   (try (assign i) (catch (then (let e) true) (if ? (throw))))
   (read i @21:17)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
