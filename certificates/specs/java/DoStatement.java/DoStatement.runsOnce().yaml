format: 3
producer: daverify 0.3.0
source: {path: "specs/java/DoStatement.java", sha256: "2c7ba97a9784ed0a55f7fdfa60d6680787e093c3e214e33d29259d1e5c840694", span: [5, 5, 9, 6]}
method: "DoStatement.runsOnce()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, assigns: v, why: "7:12 store"}
- {from: 2, to: 3, why: "7:26 true"}
- {from: 2, to: 4, why: "7:26 false"}
- {from: 3, to: 1, why: "7:9 repeat"}
- {from: 4, to: 5, why: "8:9 jump"}
reads:
- {point: 2, needs: v, at: "7:26"}
- {point: 4, needs: v, at: "8:16"}
assigned:
  0: ""
  1: ""
  2: v
  3: v
  4: v
  5: v
tree: |-
  ; DoStatement.runsOnce()
  (routine
   (declare v)
   (do-while - - (read v @7:26) (assign v))
   (read v @8:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
