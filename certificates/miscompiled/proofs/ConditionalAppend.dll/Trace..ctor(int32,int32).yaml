format: 3
producer: daverify 0.3.0
source: {path: ConditionalAppend.dll, sha256: e91a871b844c6b558c0674929b47c33ed8795346be0067883dd57e45341ed2b3}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "Trace..ctor(int32, int32)"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: proved
variables: ""
