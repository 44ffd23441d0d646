format: 3
producer: daverify 0.3.0
source: {path: "javac/StaticInitialiserThatThrows.java", sha256: e7ae85b40ccf81a4f29f776caf6ac39bc26711decf18466b1076455a56c9aedf, span: [6, 13, 8, 14]}
method: "StaticInitialiserThatThrows$1.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
