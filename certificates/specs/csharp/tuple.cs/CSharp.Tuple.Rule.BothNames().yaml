format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/tuple.cs", sha256: c5f322774a89de008fb07e7f045c544360a009cb6f8107587993f3ae4e052e17, span: [11, 5, 17, 6]}
method: "CSharp.Tuple.Rule.BothNames()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: t.low t.high
edges:
- {from: 0, to: 1, assigns: t.low, why: "14:9 store"}
- {from: 1, to: 2, assigns: t.high, why: "15:9 store"}
reads:
- {point: 2, needs: t.low t.high, at: "16:13"}
assigned:
  0: ""
  1: t.low
  2: t.low t.high
tree: |-
  ; CSharp.Tuple.Rule.BothNames()
  (routine
   (declare t.low t.high)
   (assign t.low)
   (assign t.high)
   (read t.low t.high @16:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
