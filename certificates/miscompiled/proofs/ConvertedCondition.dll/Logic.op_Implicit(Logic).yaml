format: 3
producer: daverify 0.3.0
source: {path: ConvertedCondition.dll, sha256: c5df833f3694e275991b2c22a5d818d68d7e92dfd0eb3efed7fffd3e05a4ee09}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "Logic.op_Implicit(Logic)"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: proved
variables: ""
