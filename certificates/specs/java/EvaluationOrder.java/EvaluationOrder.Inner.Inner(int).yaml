format: 3
producer: daverify 0.3.0
source: {path: "specs/java/EvaluationOrder.java", sha256: "12e80fcdb7ec48b6be7194f51e35fbe6a318c7ac2c5b426c675a8e212c6e5395", span: [6, 9, 6, 25]}
method: "EvaluationOrder.Inner.Inner(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
