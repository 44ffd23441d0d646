format: 3
producer: daverify 0.3.0
source: {path: "javac/NamedBooleanCase.java", sha256: "9c82627589d746aa4ccb17437d1221cf63385cacb88eb7d6328ca92a5d085e08", span: [3, 5, 3, 37]}
method: "NamedBooleanCase.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
