format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/null_conditional_tested.cs", sha256: "007a089f2d1559fa6f94a71e487020b4909242307f07c9278b233c8ee003116f", span: [9, 5, 9, 38]}
method: "CSharp.NullConditionalTested.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
