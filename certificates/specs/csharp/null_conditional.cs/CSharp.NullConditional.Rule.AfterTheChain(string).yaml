format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_conditional.cs", sha256: adf798e30d1c18e0c53f9c2e0ecd5d71ac6b291e1efe18045e2e6feddf6a1399, span: [17, 5, 22, 6]}
method: "CSharp.NullConditional.Rule.AfterTheChain(string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "20:9 true"}
- {from: 0, to: 2, why: "20:9 false"}
- {from: 1, to: 3, assigns: x, why: "20:22 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
reads:
- {point: 4, needs: x, at: "21:13", witness: {variable: x, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.NullConditional.Rule.AfterTheChain(string)
  (routine (declare x) (if ? (assign x)) (read x @21:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
