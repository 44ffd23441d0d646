format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SelectorTypes.java", sha256: d51f4761f8be177187f7096b2e71977d2dc282c85430b65c4608d2b180989319, span: [31, 5, 37, 6]}
method: "SelectorTypes.lambdaParameter(List)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "32:23 lambda"}
- {from: 1, to: 2, why: "34:29 case"}
- {from: 2, to: 3, assigns: v, why: "34:47 store"}
- {from: 1, to: 4, why: "34:54 case"}
- {from: 4, to: 5, assigns: v, why: "34:72 store"}
- {from: 1, to: 6, why: "34:21 unmatched"}
- {from: 3, to: 6, why: "34:52 jump"}
- {from: 5, to: 6, why: "34:77 jump"}
- {from: 6, to: 7, assigns: v, why: "35:13 store"}
reads:
- {point: 6, needs: v, at: "35:13", witness: {variable: v, path: [0, 1, 6]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: v
  6: ""
  7: v
tree: |-
  ; SelectorTypes.lambdaParameter(List)
  (routine
   (lambda
    (declare v)
    (switch 1
     (section (case) (assign v) (break 1))
     (section (case) (assign v) (break 1)))
    (read v @35:13)
    (assign v)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
