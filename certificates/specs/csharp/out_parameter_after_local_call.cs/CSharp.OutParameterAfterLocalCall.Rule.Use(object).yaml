format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/out_parameter_after_local_call.cs", sha256: "072409e3956652490b22d84526d3d3848c39fa223705d5d1afae847401bb478f", span: [9, 5, 9, 38]}
method: "CSharp.OutParameterAfterLocalCall.Rule.Use(object)"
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
