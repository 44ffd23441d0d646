format: 3
producer: daverify 0.3.0
source: {path: Ticks.dll, sha256: "1395b0174fb71ad98336a9993438d5b2f6d700f42125ad89940bb3280783addd"}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "Ticks.main(string[])"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: proved
variables: ""
