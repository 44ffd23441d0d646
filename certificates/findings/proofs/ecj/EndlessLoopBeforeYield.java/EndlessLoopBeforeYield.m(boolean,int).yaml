format: 3
producer: daverify 0.3.0
source: {path: "ecj/EndlessLoopBeforeYield.java", sha256: "6082af10678b808c850b20c4d6a9b769d2984e44a5d28e52b6a7226200299092", span: [4, 5, 11, 6]}
method: "EndlessLoopBeforeYield.m(boolean, int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
