format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Casts.java", sha256: cad3858198ae328fee683e118e41cc9985eb8f448da297774b334f7f3245a46b, span: [27, 5, 31, 6]}
method: "Casts.switchOfBoxedResults(int, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "29:27 case"}
- {from: 1, to: 2, why: "29:49 true"}
- {from: 1, to: 3, why: "29:49 false"}
- {from: 3, to: 4, assigns: v, why: "29:55 store"}
- {from: 4, to: 5, why: "29:54 true"}
- {from: 4, to: 6, why: "29:54 false"}
- {from: 2, to: 7}
- {from: 5, to: 7}
- {from: 7, to: 8}
- {from: 6, to: 8}
- {from: 8, to: 9, why: "29:14 true"}
- {from: 8, to: 10, why: "29:14 false"}
- {from: 10, to: 11, why: "29:71 jump"}
- {from: 9, to: 11, why: "30:9 jump"}
reads:
- {point: 10, needs: v, at: "29:78", witness: {variable: v, path: [0, 1, 2, 7, 8, 10]}}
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
    (do (read v @29:78) (return)))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
