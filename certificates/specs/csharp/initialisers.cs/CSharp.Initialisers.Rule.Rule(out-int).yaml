format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/initialisers.cs", sha256: fd6402c3b61710e7cb1ec8ae7c85f632a8ac153d013cd24748495538c3c24c18, span: [12, 5, 12, 43]}
method: "CSharp.Initialisers.Rule.Rule(out int)"
rules: csharp
claim: exact
symbols: ""
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "12:36 store"}
reads:
- {point: 1, needs: x, at: "12:5"}
assigned:
  0: ""
  1: x
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
