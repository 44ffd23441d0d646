format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FixedInJavac25.java", sha256: de666b726cd4d8a7ab59d169c34d6c8141a1682e7ca2ed8454459fcd13140ee1, span: [15, 13, 15, 45]}
method: "FixedInJavac25$1.<initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
