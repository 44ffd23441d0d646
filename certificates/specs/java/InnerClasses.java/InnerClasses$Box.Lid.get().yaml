format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "9b086a41772d791b442f75bb734adb87288c4bb02b920ab90b440d44936ca5dd", span: [21, 17, 21, 40]}
method: "InnerClasses$Box.Lid.get()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
