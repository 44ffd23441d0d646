format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "4c191c3505ca3e0348570fb2992f641e7f3c735558af964a192a5433340cb0fc", span: [66, 13, 66, 67]}
method: "InnerClasses$7.print()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
