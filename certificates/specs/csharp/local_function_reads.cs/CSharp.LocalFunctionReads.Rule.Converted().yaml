format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/local_function_reads.cs", sha256: a5f95d240833d9e9d2e056d22ed9056c6655a7d86b5402cd7f59ee422f19fbde, span: [33, 5, 39, 6]}
method: "CSharp.LocalFunctionReads.Rule.Converted()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x act
edges:
- {from: 0, to: 1, grants: x act, why: "36:9 unreached"}
- {from: 1, to: 2}
- {from: 0, to: 1, why: "37:22 enter"}
- {from: 0, to: 3, assigns: act, why: "37:16 store"}
- {from: 3, to: 4, assigns: x, why: "38:9 store"}
reads:
- {point: 1, needs: x, at: "36:28", witness: {variable: x, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: act
  4: x act
tree: |-
  ; CSharp.LocalFunctionReads.Rule.Converted()
  (routine
   (declare x act)
   (function 1 (read x @36:28))
   (delegate 1)
   (assign act)
   (assign x))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
