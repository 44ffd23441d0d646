format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_not.cs", sha256: "390ea57eb245d2debce8bd6094c018c52b2ab334aa1ee0cb44e1c06045d5e91e", span: [8, 9, 12, 10]}
method: "Fruja.Table1Not.Rule.Accepted(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "11:19 true"}
- {from: 0, to: 2, why: "11:19 false"}
- {from: 1, to: 3, assigns: i, why: "11:25 store"}
- {from: 3, to: 4, why: "11:24 true"}
- {from: 3, to: 5, why: "11:24 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7, assigns: i, why: "11:47 store"}
- {from: 6, to: 8}
- {from: 7, to: 8}
reads:
- {point: 4, needs: i, at: "11:51"}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
  5: i
  6: ""
  7: i
  8: ""
tree: |-
  ; Fruja.Table1Not.Rule.Accepted(bool, bool)
  (routine
   (declare i)
   (if (not (and ? (assign i))) (do) (do (read i @11:51) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
