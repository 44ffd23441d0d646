format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/local_function_writes.cs", sha256: "68121d2782934bc8849288a06a27e230a61faff61ab7eb9bf19ef4c1d3180ba3", span: [28, 5, 35, 6]}
method: "CSharp.LocalFunctionWrites.Rule.ThroughDelegate()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x act
edges:
- {from: 0, to: 1, grants: x act, why: "31:9 unreached"}
- {from: 1, to: 3, assigns: x, why: "31:24 store"}
- {from: 3, to: 2}
- {from: 0, to: 1, why: "32:22 enter"}
- {from: 0, to: 4, assigns: act, why: "32:16 store"}
reads:
- {point: 4, needs: act, at: "33:9"}
- {point: 4, needs: x, at: "34:13", witness: {variable: x, path: [0, 4]}}
assigned:
  0: ""
  1: ""
  2: x
  3: x
  4: act
tree: |-
  ; CSharp.LocalFunctionWrites.Rule.ThroughDelegate()
  (routine
   (declare x act)
   (function 1 (assign x))
   (delegate 1)
   (assign act)
   (read act @33:9)
   (read x @34:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
