format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/out_parameter_after_local_call.cs", sha256: "19b9c450c62cd143838aae4093dc1f55cc7a52c69a4550f14ba6fe02c3f19a1c", span: [25, 5, 29, 6]}
method: "CSharp.OutParameterAfterLocalCall.Rule.Assigned(out string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: name
edges:
- {from: 0, to: 1, grants: name, why: "27:9 unreached"}
- {from: 1, to: 2}
- {from: 0, to: 1, why: "28:16 enter"}
- {from: 0, to: 3, through: [1, 2], why: "28:16 call"}
- {from: 3, to: 4, assigns: name, why: "28:9 store"}
reads:
- {point: 4, needs: name, at: "25:17"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: name
tree: |-
  ; CSharp.OutParameterAfterLocalCall.Rule.Assigned(out string)
  (routine
   (out name)
   (declare name)
   (function 1)
   (call 1)
   (assign name)
   (exit (read name @25:17)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
