format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_coalescing.cs", sha256: ad52658286930bd985cd5c1e719784acdaedb6001c38ad9bddf57c8729e92bae, span: [11, 5, 16, 6]}
method: "CSharp.NullCoalescing.Rule.NullConstant()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: t
edges:
- {from: 0, to: 1, assigns: t, why: "14:30 store"}
reads:
- {point: 1, needs: t, at: "15:13"}
assigned:
  0: ""
  1: t
tree: |-
  ; CSharp.NullCoalescing.Rule.NullConstant()
  (routine (let t) (read t @15:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
