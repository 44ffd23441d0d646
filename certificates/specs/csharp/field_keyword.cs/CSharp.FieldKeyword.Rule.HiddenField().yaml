format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/field_keyword.cs", sha256: "7073371af368a91d3a93ce524928acf89900a4fbefb096114b3932ff600ebe4e", span: [14, 5, 18, 6]}
method: "CSharp.FieldKeyword.Rule.HiddenField()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: c.Value
edges: []
reads:
- {point: 0, needs: c.Value, at: "17:13", witness: {variable: c.Value, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.FieldKeyword.Rule.HiddenField()
  (routine (declare c.Value) (read c.Value @17:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
