format: 3
producer: daverify 0.3.0
source: {path: "specs/java/TypeVariables.java", sha256: "482c20a7fc99e125dbaa9dc739295e6af022c8d522cf7c887ee9f0129c45b78c", span: [6, 9, 6, 40]}
method: "TypeVariables.Flags.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
