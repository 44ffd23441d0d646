format: 3
producer: daverify 0.3.0
source: {path: "specs/java/JavacFaults.java", sha256: "2a720385bb6b10240d93aa1a2666b44a7d6c2338afcce0c2cfe0326246ab8518", span: [44, 13, 44, 52]}
method: "JavacFaults$1.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
