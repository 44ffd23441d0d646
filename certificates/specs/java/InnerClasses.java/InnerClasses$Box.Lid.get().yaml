format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "4c191c3505ca3e0348570fb2992f641e7f3c735558af964a192a5433340cb0fc", span: [21, 17, 21, 40]}
method: "InnerClasses$Box.Lid.get()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
