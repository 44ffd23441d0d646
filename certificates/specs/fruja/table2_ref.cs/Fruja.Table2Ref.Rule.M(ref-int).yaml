format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_ref.cs", sha256: f3618159e2b0dd2b025cec90393a6246e563fcac645f0e33583734a524dfaea8, span: [8, 9, 8, 37]}
method: "Fruja.Table2Ref.Rule.M(ref int)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
