format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_conditional.cs", sha256: "00a0bddd0a098aaf43f2c9be52f2e9e0c588926ae6497c915eac3f0c47b2060c", span: [8, 9, 13, 10]}
method: "Fruja.Table2Conditional.Rule.Accepted(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j
edges:
- {from: 0, to: 1, why: "11:21 true"}
- {from: 0, to: 2, why: "11:21 false"}
- {from: 1, to: 3, assigns: i, why: "11:26 store"}
- {from: 2, to: 4, assigns: i, why: "11:36 store"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, assigns: j, why: "11:17 store"}
- {from: 6, to: 7, assigns: j, why: "12:13 store"}
reads:
- {point: 6, needs: i, at: "12:17"}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
  5: i
  6: i j
  7: i j
tree: |-
  ; Fruja.Table2Conditional.Rule.Accepted(bool)
  (routine
   (declare i)
   (declare j)
   (if ? (assign i) (assign i))
   (assign j)
   (read i @12:17)
   (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
