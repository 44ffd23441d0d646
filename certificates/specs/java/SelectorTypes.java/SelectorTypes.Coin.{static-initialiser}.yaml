format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SelectorTypes.java", sha256: d51f4761f8be177187f7096b2e71977d2dc282c85430b65c4608d2b180989319, span: [9, 34, 9, 44]}
method: "SelectorTypes.Coin.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
