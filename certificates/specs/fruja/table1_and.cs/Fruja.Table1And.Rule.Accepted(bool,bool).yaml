format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_and.cs", sha256: "4b161475d8d37040ceb73a55c297bb1e6b077283e79b9dceb0ee207330e1041e", span: [8, 9, 12, 10]}
method: "Fruja.Table1And.Rule.Accepted(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "11:17 true"}
- {from: 0, to: 2, why: "11:17 false"}
- {from: 1, to: 3, assigns: i, why: "11:23 store"}
- {from: 3, to: 4, why: "11:22 true"}
- {from: 3, to: 5, why: "11:22 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7, why: "11:37 true"}
- {from: 4, to: 8, why: "11:37 false"}
- {from: 6, to: 9}
- {from: 8, to: 9}
- {from: 7, to: 10, assigns: i, why: "11:44 store"}
- {from: 10, to: 11}
- {from: 9, to: 11}
reads:
- {point: 4, needs: i, at: "11:37"}
- {point: 7, needs: i, at: "11:48"}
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
  ; Fruja.Table1And.Rule.Accepted(bool, bool)
  (routine
   (declare i)
   (if
    (and (and ? (assign i)) (read i @11:37))
    (do (read i @11:48) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
