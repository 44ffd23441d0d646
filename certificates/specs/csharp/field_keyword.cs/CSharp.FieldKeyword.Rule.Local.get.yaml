format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/field_keyword.cs", sha256: "7073371af368a91d3a93ce524928acf89900a4fbefb096114b3932ff600ebe4e", span: [20, 5, 20, 60]}
method: CSharp.FieldKeyword.Rule.Local.get
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: field
edges:
- {from: 0, to: 1, why: "20:42 jump"}
reads:
- {point: 0, needs: field, at: "20:49", witness: {variable: field, path: [0]}}
assigned:
  0: ""
  1: ""
tree: |-
  ; CSharp.FieldKeyword.Rule.Local.get
  (routine (declare field) (read field @20:49) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
