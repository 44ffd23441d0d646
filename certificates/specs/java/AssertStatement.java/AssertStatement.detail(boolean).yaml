format: 3
producer: daverify 0.3.0
source: {path: "specs/java/AssertStatement.java", sha256: b61f32ec2051ae297f999bf02c5f664176e11fedd078b46b31c333648feeebd0, span: [5, 5, 8, 6]}
method: "AssertStatement.detail(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "7:9 true"}
- {from: 0, to: 2, why: "7:9 false"}
- {from: 1, to: 3, why: "7:16 true"}
- {from: 1, to: 4, why: "7:16 false"}
- {from: 4, to: 5, assigns: v, why: "7:22 store"}
- {from: 5, to: 6, why: "7:21 true"}
- {from: 5, to: 7, why: "7:21 false"}
- {from: 3, to: 8}
- {from: 6, to: 8}
- {from: 8, to: 9}
- {from: 2, to: 9}
reads:
- {point: 7, needs: v, at: "7:35"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: v
  7: v
  8: ""
  9: ""
tree: |-
  ; AssertStatement.detail(boolean)
  (routine
   (declare v)
   (if ? (if (or ? (assign v)) (do) (do (read v @7:35) (throw)))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
