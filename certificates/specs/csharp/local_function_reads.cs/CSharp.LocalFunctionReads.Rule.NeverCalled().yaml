format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/local_function_reads.cs", sha256: a5f95d240833d9e9d2e056d22ed9056c6655a7d86b5402cd7f59ee422f19fbde, span: [20, 5, 24, 6]}
method: "CSharp.LocalFunctionReads.Rule.NeverCalled()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, grants: x, why: "23:9 unreached"}
- {from: 1, to: 2}
reads:
- {point: 1, needs: x, at: "23:28"}
assigned:
  0: ""
  1: x
  2: x
tree: |-
  ; CSharp.LocalFunctionReads.Rule.NeverCalled()
  (routine (declare x) (function 1 (read x @23:28)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
