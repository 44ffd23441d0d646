format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/out_parameter_after_local_call.cs", sha256: "19b9c450c62cd143838aae4093dc1f55cc7a52c69a4550f14ba6fe02c3f19a1c", span: [17, 5, 23, 6]}
method: "CSharp.OutParameterAfterLocalCall.Rule.ReadTooEarly(out string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: name
edges:
- {from: 0, to: 1, grants: name, why: "19:9 unreached"}
- {from: 1, to: 2}
- {from: 0, to: 1, why: "20:9 enter"}
- {from: 0, to: 3, through: [1, 2], why: "20:9 call"}
- {from: 3, to: 4, assigns: name, why: "22:9 store"}
reads:
- {point: 3, needs: name, at: "21:13", witness: {variable: name, path: [0, 3], detours: [[1, 2]]}}
- {point: 4, needs: name, at: "17:17"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: name
tree: |-
  ; CSharp.OutParameterAfterLocalCall.Rule.ReadTooEarly(out string)
  (routine
   (out name)
   (declare name)
   (function 1)
   (call 1)
   (read name @21:13)
   (assign name)
   (exit (read name @17:17)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
