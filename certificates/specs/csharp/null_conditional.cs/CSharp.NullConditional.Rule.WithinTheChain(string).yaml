format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_conditional.cs", sha256: adf798e30d1c18e0c53f9c2e0ecd5d71ac6b291e1efe18045e2e6feddf6a1399, span: [11, 5, 15, 6]}
method: "CSharp.NullConditional.Rule.WithinTheChain(string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "14:9 true"}
- {from: 0, to: 2, why: "14:9 false"}
- {from: 1, to: 3, assigns: x, why: "14:22 store"}
- {from: 3, to: 4, why: "14:10 true"}
- {from: 3, to: 5, why: "14:10 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
reads:
- {point: 4, needs: x, at: "14:40"}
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
  ; CSharp.NullConditional.Rule.WithinTheChain(string)
  (routine (declare x) (if ? (if (assign x) (read x @14:40))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
