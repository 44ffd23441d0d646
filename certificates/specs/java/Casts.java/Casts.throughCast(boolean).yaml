format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Casts.java", sha256: cad3858198ae328fee683e118e41cc9985eb8f448da297774b334f7f3245a46b, span: [5, 5, 8, 6]}
method: "Casts.throughCast(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "7:36 true"}
- {from: 0, to: 2, why: "7:36 false"}
- {from: 1, to: 3, assigns: v, why: "7:42 store"}
- {from: 3, to: 4, why: "7:41 true"}
- {from: 3, to: 5, why: "7:41 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "7:9 jump"}
reads:
- {point: 4, needs: v, at: "7:56"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: ""
  7: ""
  8: ""
tree: |-
  ; Casts.throughCast(boolean)
  (routine (declare v) (if (and ? (assign v)) (read v @7:56)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
