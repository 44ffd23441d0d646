format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/field_keyword.cs", sha256: "7073371af368a91d3a93ce524928acf89900a4fbefb096114b3932ff600ebe4e", span: [12, 41, 12, 54]}
method: CSharp.FieldKeyword.Rule.Clamped.Value.get
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
