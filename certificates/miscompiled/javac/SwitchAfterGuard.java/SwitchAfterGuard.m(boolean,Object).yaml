format: 3
producer: daverify 0.3.0
source: {path: SwitchAfterGuard.java, sha256: "7e33e0ea20b8d20665271edbe74d784bc884e3016fa5813444dc2cdfe2bf5e25", span: [3, 5, 12, 6]}
method: "SwitchAfterGuard.m(boolean, Object)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
