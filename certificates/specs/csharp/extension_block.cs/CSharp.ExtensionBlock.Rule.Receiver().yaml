format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/extension_block.cs", sha256: "6bb6f3fda461ecd547bcf6b002a7cc033d824d9ceddd6b8d0550d08099476c62", span: [26, 5, 30, 6]}
method: "CSharp.ExtensionBlock.Rule.Receiver()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: s
edges: []
reads:
- {point: 0, needs: s, at: "29:13", witness: {variable: s, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.ExtensionBlock.Rule.Receiver()
  (routine (declare s) (read s @29:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
