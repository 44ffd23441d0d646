format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstantVariables.java", sha256: "8846068845352abe92378675cbe4e75f9332ab11c687418efdce50a876e5a0c4", span: [10, 9, 11, 40]}
method: "ConstantVariables.Limits.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
