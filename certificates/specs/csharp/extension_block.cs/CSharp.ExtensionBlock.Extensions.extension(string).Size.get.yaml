format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/extension_block.cs", sha256: "6bb6f3fda461ecd547bcf6b002a7cc033d824d9ceddd6b8d0550d08099476c62", span: [12, 9, 12, 40]}
method: "CSharp.ExtensionBlock.Extensions.extension(string).Size.get"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
