format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/out_parameter_after_local_call.cs", sha256: "072409e3956652490b22d84526d3d3848c39fa223705d5d1afae847401bb478f", span: [27, 5, 31, 6]}
method: "CSharp.OutParameterAfterLocalCall.Rule.Assigned(out string)"
rules: csharp
claim: exact
symbols: ""
verdict: proved
variables: name
edges:
- {from: 0, to: 1, grants: name, why: "29:9 unreached"}
- {from: 1, to: 2}
- {from: 0, to: 1, why: "30:16 enter"}
- {from: 0, to: 3, through: [1, 2], why: "30:16 call"}
- {from: 3, to: 4, assigns: name, why: "30:9 store"}
reads:
- {point: 4, needs: name, at: "27:17"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: name
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
