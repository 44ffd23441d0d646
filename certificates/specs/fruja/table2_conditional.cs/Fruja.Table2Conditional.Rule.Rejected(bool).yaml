format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_conditional.cs", sha256: "00a0bddd0a098aaf43f2c9be52f2e9e0c588926ae6497c915eac3f0c47b2060c", span: [15, 9, 20, 10]}
method: "Fruja.Table2Conditional.Rule.Rejected(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i j
edges:
- {from: 0, to: 1, why: "18:21 true"}
- {from: 0, to: 2, why: "18:21 false"}
- {from: 1, to: 3, assigns: i, why: "18:26 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, assigns: j, why: "18:17 store"}
- {from: 5, to: 6, assigns: j, why: "19:13 store"}
reads:
- {point: 5, needs: i, at: "19:17", witness: {variable: i, path: [0, 2, 4, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: ""
  5: j
  6: j
tree: |-
  ; Fruja.Table2Conditional.Rule.Rejected(bool)
  (routine
   (declare i)
   (declare j)
   (if ? (assign i))
   (assign j)
   (read i @19:17)
   (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
