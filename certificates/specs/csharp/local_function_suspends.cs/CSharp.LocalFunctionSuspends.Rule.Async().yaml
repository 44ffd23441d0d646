format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/local_function_suspends.cs", sha256: "9dd38cd16734ac7264535fc4bf70b5836db6da946b1e294904f262e171591880", span: [11, 5, 17, 6]}
method: "CSharp.LocalFunctionSuspends.Rule.Async()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, grants: x, why: "14:9 unreached"}
- {from: 1, to: 3, assigns: x, why: "14:29 store"}
- {from: 3, to: 2}
- {from: 1, to: 2, why: "14:20 suspend"}
- {from: 0, to: 1, why: "15:9 enter"}
- {from: 0, to: 4, through: [1, 2], why: "15:9 call"}
reads:
- {point: 4, needs: x, at: "16:13", witness: {variable: x, path: [0, 4], detours: [[1, 2]]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.LocalFunctionSuspends.Rule.Async()
  (routine
   (declare x)
   (function 1 (suspend) (assign x))
   (call 1)
   (read x @16:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
