format: 3
producer: daverify 0.3.0
source: {path: "specs/java/OutsideSuperclass.java", sha256: "91a345f148ac9cfb71d3557c0d6caa1b845113e365a87b87546ba1735aa700da", span: [15, 13, 15, 30]}
method: "OutsideSuperclass$2.<initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
