format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/local_function_reads.cs", sha256: a5f95d240833d9e9d2e056d22ed9056c6655a7d86b5402cd7f59ee422f19fbde, span: [26, 5, 31, 6]}
method: "CSharp.LocalFunctionReads.Rule.Called()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, grants: x, why: "29:9 unreached"}
- {from: 1, to: 2}
- {from: 0, to: 1, why: "30:9 enter"}
- {from: 0, to: 3, through: [1, 2], why: "30:9 call"}
reads:
- {point: 1, needs: x, at: "29:28", witness: {variable: x, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
tree: |-
  ; CSharp.LocalFunctionReads.Rule.Called()
  (routine (declare x) (function 1 (read x @29:28)) (call 1))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
