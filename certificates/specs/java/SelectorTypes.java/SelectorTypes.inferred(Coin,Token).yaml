format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SelectorTypes.java", sha256: d51f4761f8be177187f7096b2e71977d2dc282c85430b65c4608d2b180989319, span: [25, 5, 29, 6]}
method: "SelectorTypes.inferred(Coin, Token)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "27:48 case"}
- {from: 1, to: 2, assigns: v, why: "27:66 store"}
- {from: 0, to: 3, why: "27:73 case"}
- {from: 3, to: 4, assigns: v, why: "27:91 store"}
- {from: 2, to: 5, why: "27:71 jump"}
- {from: 4, to: 5, why: "27:96 jump"}
- {from: 5, to: 6, why: "28:9 jump"}
reads:
- {point: 5, needs: v, at: "28:16"}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: v
  5: v
  6: v
tree: |-
  ; SelectorTypes.inferred(Coin, Token)
  (routine
   (declare v)
   (exhaustive-switch 1
    (section (case) (assign v) (break 1))
    (section (case) (assign v) (break 1)))
   (read v @28:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
