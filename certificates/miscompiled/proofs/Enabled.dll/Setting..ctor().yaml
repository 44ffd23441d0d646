format: 3
producer: daverify 0.3.0
source: {path: Enabled.dll, sha256: "8e230943755b7cc4c86c06c02c5d5fcdcdbe6cf6c3c162eda89ce9e80067277b"}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "Setting..ctor()"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: proved
variables: ""
