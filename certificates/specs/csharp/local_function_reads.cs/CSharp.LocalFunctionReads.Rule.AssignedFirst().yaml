format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/local_function_reads.cs", sha256: a5f95d240833d9e9d2e056d22ed9056c6655a7d86b5402cd7f59ee422f19fbde, span: [12, 5, 18, 6]}
method: "CSharp.LocalFunctionReads.Rule.AssignedFirst()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, grants: x, why: "15:9 unreached"}
- {from: 1, to: 2}
- {from: 0, to: 3, assigns: x, why: "16:9 store"}
- {from: 3, to: 1, why: "17:9 enter"}
- {from: 3, to: 4, through: [1, 2], why: "17:9 call"}
reads:
- {point: 1, needs: x, at: "15:28"}
assigned:
  0: ""
  1: x
  2: x
  3: x
  4: x
tree: |-
  ; CSharp.LocalFunctionReads.Rule.AssignedFirst()
  (routine (declare x) (function 1 (read x @15:28)) (assign x) (call 1))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
