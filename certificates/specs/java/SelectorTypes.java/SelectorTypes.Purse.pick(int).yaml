format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SelectorTypes.java", sha256: d51f4761f8be177187f7096b2e71977d2dc282c85430b65c4608d2b180989319, span: [10, 26, 10, 68]}
method: "SelectorTypes.Purse.pick(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
