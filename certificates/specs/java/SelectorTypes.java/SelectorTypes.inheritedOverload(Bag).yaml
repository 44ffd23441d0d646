format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SelectorTypes.java", sha256: d51f4761f8be177187f7096b2e71977d2dc282c85430b65c4608d2b180989319, span: [13, 5, 17, 6]}
method: "SelectorTypes.inheritedOverload(Bag)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "15:32 case"}
- {from: 1, to: 2, assigns: v, why: "15:50 store"}
- {from: 0, to: 3, why: "15:57 case"}
- {from: 3, to: 4, assigns: v, why: "15:75 store"}
- {from: 0, to: 5, why: "15:17 unmatched"}
- {from: 2, to: 5, why: "15:55 jump"}
- {from: 4, to: 5, why: "15:80 jump"}
- {from: 5, to: 6, why: "16:9 jump"}
reads:
- {point: 5, needs: v, at: "16:16", witness: {variable: v, path: [0, 5]}}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: v
  5: ""
  6: ""
tree: |-
  ; SelectorTypes.inheritedOverload(Bag)
  (routine
   (declare v)
   (switch 1
    (section (case) (assign v) (break 1))
    (section (case) (assign v) (break 1)))
   (read v @16:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
