format: 1
producer: daverify 0.1.0
source: {path: A.cs, sha256: ccd50537ced0907a6fc037395813d6beef2abc8ff7b45145934d57ee9d81dce5, span: [1, 11, 1, 55]}
method: "A.M(int[])"
rules: fruja
claim: exact
symbols: ""
verdict: unknown
reason: the paper has no rule for a foreach statement
