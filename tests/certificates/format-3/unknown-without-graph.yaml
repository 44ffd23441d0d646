format: 3
producer: daverify 0.3.0
source: {path: A.cs, sha256: "5e6351f9c7385b76cfb2258771bbd9f815a9faa229fefe6e199ea67482bc1d7a", span: [1, 11, 1, 63]}
method: "A.M()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: unknown
reason: the paper has no rule for a lambda expression
