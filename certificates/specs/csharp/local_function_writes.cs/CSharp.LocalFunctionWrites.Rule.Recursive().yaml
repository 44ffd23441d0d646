format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/local_function_writes.cs", sha256: "68121d2782934bc8849288a06a27e230a61faff61ab7eb9bf19ef4c1d3180ba3", span: [12, 5, 18, 6]}
method: "CSharp.LocalFunctionWrites.Rule.Recursive()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, grants: x, why: "15:9 unreached"}
- {from: 1, to: 3, why: "15:32 true"}
- {from: 1, to: 4, why: "15:32 false"}
- {from: 3, to: 5, assigns: x, why: "15:40 store"}
- {from: 4, to: 1, why: "15:52 enter"}
- {from: 4, to: 6, through: [1, 2], why: "15:52 call"}
- {from: 5, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 2}
- {from: 0, to: 1, why: "16:9 enter"}
- {from: 0, to: 8, through: [1, 2], why: "16:9 call"}
reads:
- {point: 8, needs: x, at: "17:13"}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
  4: ""
  5: x
  6: x
  7: x
  8: x
tree: |-
  ; CSharp.LocalFunctionWrites.Rule.Recursive()
  (routine
   (declare x)
   (function 1 (if ? (assign x) (call 1)))
   (call 1)
   (read x @17:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 5}
