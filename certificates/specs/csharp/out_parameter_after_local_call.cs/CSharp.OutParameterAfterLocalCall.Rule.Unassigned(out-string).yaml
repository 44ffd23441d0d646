format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/out_parameter_after_local_call.cs", sha256: "19b9c450c62cd143838aae4093dc1f55cc7a52c69a4550f14ba6fe02c3f19a1c", span: [11, 5, 15, 6]}
method: "CSharp.OutParameterAfterLocalCall.Rule.Unassigned(out string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: name
edges:
- {from: 0, to: 1, grants: name, why: "13:9 unreached"}
- {from: 1, to: 2}
- {from: 0, to: 1, why: "14:9 enter"}
- {from: 0, to: 3, through: [1, 2], why: "14:9 call"}
reads:
- {point: 3, needs: name, at: "11:17", witness: {variable: name, path: [0, 3], detours: [[1, 2]]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
tree: |-
  ; CSharp.OutParameterAfterLocalCall.Rule.Unassigned(out string)
  (routine
   (out name)
   (declare name)
   (function 1)
   (call 1)
   (exit (read name @11:17)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
