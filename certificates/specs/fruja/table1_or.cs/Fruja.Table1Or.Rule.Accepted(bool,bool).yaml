format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_or.cs", sha256: "1326983c79bcad2d871d89cb064b10e458cd08ad098b91cfede475b36deffb94", span: [8, 9, 12, 10]}
method: "Fruja.Table1Or.Rule.Accepted(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "11:17 true"}
- {from: 0, to: 2, why: "11:17 false"}
- {from: 2, to: 3, assigns: i, why: "11:23 store"}
- {from: 3, to: 4, why: "11:22 true"}
- {from: 3, to: 5, why: "11:22 false"}
- {from: 1, to: 6}
- {from: 4, to: 6}
- {from: 5, to: 7, why: "11:37 true"}
- {from: 5, to: 8, why: "11:37 false"}
- {from: 6, to: 9}
- {from: 7, to: 9}
- {from: 8, to: 10, assigns: i, why: "11:53 store"}
- {from: 9, to: 11}
- {from: 10, to: 11}
reads:
- {point: 5, needs: i, at: "11:37"}
- {point: 8, needs: i, at: "11:57"}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
  5: i
  6: ""
  7: i
  8: i
  9: ""
  10: i
  11: ""
tree: |-
  ; Fruja.Table1Or.Rule.Accepted(bool, bool)
  (routine
   (declare i)
   (if
    (or (or ? (assign i)) (read i @11:37))
    (do)
    (do (read i @11:57) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
