format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_and.cs", sha256: "4b161475d8d37040ceb73a55c297bb1e6b077283e79b9dceb0ee207330e1041e", span: [14, 9, 18, 10]}
method: "Fruja.Table1And.Rule.Rejected(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, why: "17:17 true"}
- {from: 0, to: 2, why: "17:17 false"}
- {from: 1, to: 3, assigns: i, why: "17:23 store"}
- {from: 3, to: 4, why: "17:22 true"}
- {from: 3, to: 5, why: "17:22 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 6, to: 7, assigns: i, why: "17:44 store"}
- {from: 4, to: 8}
- {from: 7, to: 8}
reads:
- {point: 6, needs: i, at: "17:48", witness: {variable: i, path: [0, 2, 6]}}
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
tree: |-
  ; Fruja.Table1And.Rule.Rejected(bool, bool)
  (routine
   (declare i)
   (if (and ? (assign i)) (do) (do (read i @17:48) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
