format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "9b086a41772d791b442f75bb734adb87288c4bb02b920ab90b440d44936ca5dd", span: [45, 13, 45, 40]}
method: "InnerClasses$4.get()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
