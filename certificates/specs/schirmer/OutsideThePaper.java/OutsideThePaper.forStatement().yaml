format: 3
producer: daverify 0.3.0
source: {path: "specs/schirmer/OutsideThePaper.java", sha256: "0a94fc6ff227c9467230d15168ce0d341f3b464c420a9f1ce3dd375e65f708bf", span: [15, 5, 17, 6]}
method: "OutsideThePaper.forStatement()"
rules: schirmer
claim: safe
symbols: ""
language_version: "25"
verdict: unknown
reason: "Schirmer's rules do not cover a for statement"
