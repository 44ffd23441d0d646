format: 3
producer: daverify 0.3.0
source: {path: "specs/java/UnnamedVariables.java", sha256: "7e958ee98076c9c605d6380364566691a9b55a3112549363fffd33aa225f4ebd", span: [14, 5, 22, 6]}
method: "UnnamedVariables.patterns(Object, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "17:13 case"}
- {from: 1, to: 2, why: "17:41 true"}
- {from: 1, to: 3, why: "17:41 false"}
- {from: 2, to: 4, assigns: v, why: "17:46 store"}
- {from: 0, to: 5, why: "18:13 case"}
- {from: 5, to: 6, assigns: v, why: "18:39 store"}
- {from: 0, to: 7, why: "19:13 case"}
- {from: 7, to: 8, assigns: v, why: "19:30 store"}
- {from: 4, to: 9, why: "17:51 jump"}
- {from: 6, to: 9, why: "18:44 jump"}
- {from: 8, to: 9, why: "19:35 jump"}
- {from: 9, to: 10, why: "21:9 jump"}
reads:
- {point: 9, needs: v, at: "21:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: ""
  6: v
  7: ""
  8: v
  9: v
  10: v
tree: |-
  ; UnnamedVariables.patterns(Object, boolean)
  (routine
   (declare v)
   (exhaustive-switch 1
    (section (case ?) (assign v) (break 1))
    (section (case) (assign v) (break 1))
    (section (case) (assign v) (break 1)))
   (read v @21:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
