format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_constant_condition.cs", sha256: f5590e0cdade29e19d49df30cdf761545c4447feb24208adb104d93ac2413ff7, span: [16, 9, 21, 10]}
method: "Fruja.ExampleConstantCondition.Rule.AsPrinted(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: unknown
reason: "MFP and AP differ before `int j = i;` (line 20, column 20): MFP lacks 'j', but no path arrives, so all paths leave it assigned"
