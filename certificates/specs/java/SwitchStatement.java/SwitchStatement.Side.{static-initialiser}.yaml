format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchStatement.java", sha256: ff748aca6763c64bdffc8a5ece380b687efff259e4edbfb43b9e824463dcdf4b, span: [5, 17, 5, 28]}
method: "SwitchStatement.Side.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
