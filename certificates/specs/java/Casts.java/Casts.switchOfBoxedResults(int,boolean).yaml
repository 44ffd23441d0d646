format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Casts.java", sha256: "06ed941da145fa86bcf2b84e0cbdd61d1927f3232472cecdc66506596633a5f4", span: [33, 5, 37, 6]}
method: "Casts.switchOfBoxedResults(int, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "35:27 case"}
- {from: 1, to: 2, why: "35:49 true"}
- {from: 1, to: 3, why: "35:49 false"}
- {from: 3, to: 4, assigns: v, why: "35:55 store"}
- {from: 4, to: 5, why: "35:54 true"}
- {from: 4, to: 6, why: "35:54 false"}
- {from: 2, to: 7}
- {from: 5, to: 7}
- {from: 7, to: 8}
- {from: 6, to: 8}
- {from: 8, to: 9, why: "35:14 true"}
- {from: 8, to: 10, why: "35:14 false"}
- {from: 10, to: 11, why: "35:71 jump"}
- {from: 9, to: 11, why: "36:9 jump"}
reads:
- {point: 10, needs: v, at: "35:78", witness: {variable: v, path: [0, 1, 2, 7, 8, 10]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: v
  6: v
  7: ""
  8: ""
  9: ""
  10: ""
  11: ""
tree: |-
  ; Casts.switchOfBoxedResults(int, boolean)
  (routine
   (declare v)
   (if
    (not
     (yielding 1
      (exhaustive-switch - (section (case) (if ? (do) (assign v)) (yield 1)))))
    (do (read v @35:78) (return)))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
