format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/extension_block.cs", sha256: "6bb6f3fda461ecd547bcf6b002a7cc033d824d9ceddd6b8d0550d08099476c62", span: [13, 9, 18, 10]}
method: "CSharp.ExtensionBlock.Extensions.extension(string).TryFirst(out char)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: first
edges:
- {from: 0, to: 1, why: "15:17 true"}
- {from: 0, to: 2, why: "15:17 false"}
- {from: 2, to: 3, assigns: first, why: "16:13 store"}
- {from: 1, to: 5, why: "15:29 jump"}
- {from: 3, to: 5, why: "17:13 jump"}
reads:
- {point: 4, needs: first, at: "13:21"}
- {point: 1, needs: first, at: "15:29", witness: {variable: first, path: [0, 1]}}
- {point: 3, needs: first, at: "17:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: first
  4: "*"
  5: ""
tree: |-
  ; CSharp.ExtensionBlock.Extensions.extension(string).TryFirst(out char)
  (routine
   (out first)
   (declare first)
   (if ? (return (read first @15:29)))
   (assign first)
   (return (read first @17:13))
   (exit (read first @13:21)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
