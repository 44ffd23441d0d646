format: 3
producer: daverify 0.3.0
source: {path: "javac/CaptureInDeadCode.java", sha256: "732be2d897d23b23f17e6bfa8d659879882116f5e76cccc2c11ee8477d9f4c5e", span: [6, 13, 8, 14]}
method: "CaptureInDeadCode$1.n()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
