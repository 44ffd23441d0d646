format: 2
producer: daverify 0.2.0
source: {path: A.cs, sha256: "377d478b0b9f0465f3ab54f49b08a2da984a1d5f47c3f324e8b919fc208f0f16", span: [1, 11, 1, 79]}
method: "A.M()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: unknown
reason: the paper has no rule for a foreach statement
