format: 3
producer: daverify 0.3.0
source: {path: "specs/java/StaticInitialisers.java", sha256: "78974ae75e91f7565e3796ba757246efd573fe8055c9f047e4510e70437f58b8", span: [37, 9, 40, 10]}
method: "StaticInitialisers.ReadByConstructor.ReadByConstructor()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
