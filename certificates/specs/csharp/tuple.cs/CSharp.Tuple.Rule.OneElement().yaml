format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/tuple.cs", sha256: c5f322774a89de008fb07e7f045c544360a009cb6f8107587993f3ae4e052e17, span: [19, 5, 24, 6]}
method: "CSharp.Tuple.Rule.OneElement()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: t.low t.high
edges:
- {from: 0, to: 1, assigns: t.low, why: "22:9 store"}
reads:
- {point: 1, needs: t.high, at: "23:13", witness: {variable: t.high, path: [0, 1]}}
assigned:
  0: ""
  1: t.low
tree: |-
  ; CSharp.Tuple.Rule.OneElement()
  (routine (declare t.low t.high) (assign t.low) (read t.high @23:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
