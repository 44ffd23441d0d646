format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/local_function_writes.cs", sha256: "68121d2782934bc8849288a06a27e230a61faff61ab7eb9bf19ef4c1d3180ba3", span: [20, 5, 26, 6]}
method: "CSharp.LocalFunctionWrites.Rule.EarlyReturn(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, grants: x, why: "23:9 unreached"}
- {from: 1, to: 3, why: "23:27 true"}
- {from: 1, to: 4, why: "23:27 false"}
- {from: 4, to: 5, assigns: x, why: "23:38 store"}
- {from: 5, to: 2}
- {from: 3, to: 2, why: "23:30 jump"}
- {from: 0, to: 1, why: "24:9 enter"}
- {from: 0, to: 6, through: [1, 2], why: "24:9 call"}
reads:
- {point: 6, needs: x, at: "25:13", witness: {variable: x, path: [0, 6], detours: [[1, 3, 2]]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: x
  6: ""
tree: |-
  ; CSharp.LocalFunctionWrites.Rule.EarlyReturn(bool)
  (routine
   (declare x)
   (function 1 (if ? (return)) (assign x))
   (call 1)
   (read x @25:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
