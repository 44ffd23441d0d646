format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_coalescing.cs", sha256: ad52658286930bd985cd5c1e719784acdaedb6001c38ad9bddf57c8729e92bae, span: [18, 5, 23, 6]}
method: "CSharp.NullCoalescing.Rule.MayBeSkipped(string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: t
edges:
- {from: 0, to: 1, why: "21:9 true"}
- {from: 0, to: 2, why: "21:9 false"}
- {from: 2, to: 3, assigns: t, why: "21:15 store"}
- {from: 3, to: 4, why: "21:15 true"}
- {from: 3, to: 5, why: "21:15 false"}
- {from: 1, to: 6}
- {from: 4, to: 6}
- {from: 6, to: 7}
- {from: 5, to: 7}
reads:
- {point: 7, needs: t, at: "22:13", witness: {variable: t, path: [0, 1, 6, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: t
  4: t
  5: t
  6: ""
  7: ""
tree: |-
  ; CSharp.NullCoalescing.Rule.MayBeSkipped(string)
  (routine (declare t) (if ? (do) (assign t)) (read t @22:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
