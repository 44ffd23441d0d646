format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/erratum_dead_code.cs", sha256: a56d7d56bfb04ef2c722f449a6218007f7978e274ff8143ad06b61ae5aa3bca9, span: [8, 9, 12, 10]}
method: "Fruja.ErratumDeadCode.Rule.M()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: unknown
reason: "MFP and AP differ before `int k;` (line 11, column 15): MFP lacks 'k', but no path arrives, so all paths leave it assigned"
