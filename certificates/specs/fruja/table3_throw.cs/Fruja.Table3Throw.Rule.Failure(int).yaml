format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_throw.cs", sha256: "4797e3b14df1853a18cdc7f5c887bad5ab9045c52b4ba5095527c11dc8cc4cc3", span: [8, 9, 8, 67]}
method: "Fruja.Table3Throw.Rule.Failure(int)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
