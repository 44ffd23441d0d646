format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/initialisers.cs", sha256: fd6402c3b61710e7cb1ec8ae7c85f632a8ac153d013cd24748495538c3c24c18, span: [13, 5, 13, 67]}
method: "CSharp.Initialisers.Rule.Rule(string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "13:27 true"}
- {from: 0, to: 2, why: "13:27 false"}
- {from: 1, to: 3, assigns: x, why: "13:52 store"}
- {from: 3, to: 4, why: "13:40 true"}
- {from: 3, to: 5, why: "13:40 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
reads:
- {point: 7, needs: x, at: "13:62", witness: {variable: x, path: [0, 2, 6, 7]}}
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
  ; CSharp.Initialisers.Rule.Rule(string)
  (routine (if ? (let x)) (read x @13:62))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
