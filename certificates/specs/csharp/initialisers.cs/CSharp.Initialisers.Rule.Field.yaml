format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/initialisers.cs", sha256: fd6402c3b61710e7cb1ec8ae7c85f632a8ac153d013cd24748495538c3c24c18, span: [14, 5, 14, 47]}
method: CSharp.Initialisers.Rule.Field
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "14:36 store"}
- {from: 1, to: 2, why: "14:24 true"}
- {from: 1, to: 3, why: "14:24 false"}
- {from: 2, to: 4}
- {from: 3, to: 4}
reads:
- {point: 2, needs: x, at: "14:41"}
assigned:
  0: ""
  1: x
  2: x
  3: x
  4: x
tree: |-
  ; CSharp.Initialisers.Rule.Field
  (routine (if (let x) (read x @14:41)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
