format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalFields.java", sha256: "23ffa88472c70cc4a2f2ef78aeaafaf81244271b77d5c7bfb2cfa9813c45e2fa", span: [55, 5, 57, 6]}
method: "FinalFields.get()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
