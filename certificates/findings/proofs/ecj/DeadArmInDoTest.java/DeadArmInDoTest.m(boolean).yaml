format: 3
producer: daverify 0.3.0
source: {path: "ecj/DeadArmInDoTest.java", sha256: "81c6ed9fa6c78a1f29d3a5a6710d92a48a8924d93e8d3a81c75f858328adb1eb", span: [3, 5, 7, 6]}
method: "DeadArmInDoTest.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
