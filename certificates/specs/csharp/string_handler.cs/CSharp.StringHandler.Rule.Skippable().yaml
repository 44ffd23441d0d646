format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/string_handler.cs", sha256: "37b9916d5b70439cd98c2ec554f81535c332912c53169fb559bcaa7612b3fbd9", span: [25, 5, 30, 6]}
method: "CSharp.StringHandler.Rule.Skippable()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x text
edges:
- {from: 0, to: 1, why: "28:21 true"}
- {from: 0, to: 2, why: "28:21 false"}
- {from: 1, to: 3, assigns: x, why: "28:24 store"}
- {from: 3, to: 4, why: "28:24 true"}
- {from: 3, to: 5, why: "28:24 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, assigns: text, why: "28:14 store"}
reads:
- {point: 8, needs: x, at: "29:13", witness: {variable: x, path: [0, 2, 6, 7, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: x
  5: x
  6: ""
  7: ""
  8: text
tree: |-
  ; CSharp.StringHandler.Rule.Skippable()
  (routine
   (declare x)
   (declare text)
   (if ? (assign x))
   (assign text)
   (read x @29:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
