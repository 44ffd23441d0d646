format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SelectorTypes.java", sha256: d51f4761f8be177187f7096b2e71977d2dc282c85430b65c4608d2b180989319, span: [19, 5, 23, 6]}
method: "SelectorTypes.ownOverload(Bag)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "21:33 case"}
- {from: 1, to: 2, assigns: v, why: "21:51 store"}
- {from: 0, to: 3, why: "21:58 case"}
- {from: 3, to: 4, assigns: v, why: "21:76 store"}
- {from: 2, to: 5, why: "21:56 jump"}
- {from: 4, to: 5, why: "21:81 jump"}
- {from: 5, to: 6, why: "22:9 jump"}
reads:
- {point: 5, needs: v, at: "22:16"}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: v
  5: v
  6: v
tree: |-
  ; SelectorTypes.ownOverload(Bag)
  (routine
   (declare v)
   (exhaustive-switch 1
    (section (case) (assign v) (break 1))
    (section (case) (assign v) (break 1)))
   (read v @22:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
