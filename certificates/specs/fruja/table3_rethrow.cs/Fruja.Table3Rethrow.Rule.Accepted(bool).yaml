format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_rethrow.cs", sha256: c3c58f3f7d4d143743f4d42e45271f559bb0fbc1627362d4f303a11bc6e66419, span: [8, 9, 14, 10]}
method: "Fruja.Table3Rethrow.Rule.Accepted(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i e
edges:
- {from: 0, to: 1, assigns: i, why: "11:19 store"}
- {from: 0, to: 2, why: "12:13 catch"}
- {from: 2, to: 3, assigns: e, why: "12:37 store"}
- {from: 1, to: 4, assigns: i, why: "13:13 store"}
reads:
- {point: 1, needs: i, at: "13:17"}
assigned:
  0: ""
  1: i
  2: ""
  3: e
  4: i
tree: |-
  ; Fruja.Table3Rethrow.Rule.Accepted(bool)
  (routine
   (declare i)
   (try (assign i) (catch (then (let e) true) (throw)))
   (read i @13:17)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
