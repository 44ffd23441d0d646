format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/out_parameter_after_local_call.cs", sha256: "072409e3956652490b22d84526d3d3848c39fa223705d5d1afae847401bb478f", span: [18, 5, 25, 6]}
method: "CSharp.OutParameterAfterLocalCall.Rule.ReadTooEarly(out string)"
rules: csharp
claim: exact
symbols: ""
verdict: rejected
variables: name
edges:
- {from: 0, to: 1, grants: name, why: "21:9 unreached"}
- {from: 1, to: 2}
- {from: 0, to: 1, why: "22:9 enter"}
- {from: 0, to: 3, through: [1, 2], why: "22:9 call"}
- {from: 3, to: 4, assigns: name, why: "24:9 store"}
reads:
- {point: 3, needs: name, at: "23:13", witness: {variable: name, path: [0, 3], detours: [[1, 2]]}}
- {point: 4, needs: name, at: "18:17"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: name
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
