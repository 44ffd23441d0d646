format: 3
producer: daverify 0.3.0
source: {path: "roslyn/PinnedArray.cs", sha256: "164b1ea0099d55a74638033b0642199b7e41eedb1252196cc116d11ad289ac8c", span: [3, 5, 8, 6]}
method: "PinnedArray.M()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x p
edges:
- {from: 0, to: 1, assigns: p, why: "6:25 store"}
reads:
- {point: 0, needs: x, at: "6:29", witness: {variable: x, path: [0]}}
assigned:
  0: ""
  1: p
tree: |-
  ; PinnedArray.M()
  (routine (declare x) (declare p) (read x @6:29) (assign p))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
