format: 3
producer: daverify 0.3.0
source: {path: "ecj/ConstantThroughObject.java", sha256: "2383e882ac2ac984ebe50b83a37ed76f2e78392789d2c385e5c455953f06a4c0", span: [3, 5, 3, 37]}
method: "ConstantThroughObject.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
