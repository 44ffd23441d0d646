format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/out_parameter_after_local_call.cs", sha256: "072409e3956652490b22d84526d3d3848c39fa223705d5d1afae847401bb478f", span: [11, 5, 16, 6]}
method: "CSharp.OutParameterAfterLocalCall.Rule.Unassigned(out string)"
rules: csharp
claim: exact
symbols: ""
verdict: rejected
variables: name
edges:
- {from: 0, to: 1, grants: name, why: "14:9 unreached"}
- {from: 1, to: 2}
- {from: 0, to: 1, why: "15:9 enter"}
- {from: 0, to: 3, through: [1, 2], why: "15:9 call"}
reads:
- {point: 3, needs: name, at: "11:17", witness: {variable: name, path: [0, 3], detours: [[1, 2]]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
