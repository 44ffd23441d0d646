format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/partial_method.cs", sha256: "0486f42f698b10bbba308e2f8cb1d2e8b914755c97de47ebaa96effb153a2dbb", span: [21, 5, 26, 6]}
method: "CSharp.PartialMethod.Rule.LeftOut()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
assumptions:
- "a partial method that no other file implements: `Absent`"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "24:9 true"}
- {from: 0, to: 2, why: "24:9 false"}
- {from: 1, to: 3, assigns: x, why: "24:16 store"}
- {from: 3, to: 4, why: "24:16 true"}
- {from: 3, to: 5, why: "24:16 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
reads:
- {point: 7, needs: x, at: "25:13", witness: {variable: x, path: [0, 2, 6, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: x
  5: x
  6: ""
  7: ""
tree: |-
  ; CSharp.PartialMethod.Rule.LeftOut()
  (routine (declare x) (if ? (assign x)) (read x @25:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
