format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/outside_the_paper.cs", sha256: "4a308521e343bb91ecd9d96e0edb142efe9da121ea43648f74b061b0d5eeb5a1", span: [8, 9, 11, 10]}
method: "Fruja.OutsideThePaper.Rule.M(int[])"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: unknown
reason: the paper has no rule for a foreach statement
