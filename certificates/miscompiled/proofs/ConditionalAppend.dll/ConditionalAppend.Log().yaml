format: 3
producer: daverify 0.3.0
source: {path: ConditionalAppend.dll, sha256: e91a871b844c6b558c0674929b47c33ed8795346be0067883dd57e45341ed2b3}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "ConditionalAppend.Log()"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: rejected
variables: V_0
edges:
- {from: 0, to: 1, why: "IL_0015 jump"}
reads:
- {point: 0, needs: V_0, at: "IL_000c", witness: {variable: V_0, path: [0]}}
assigned:
  0: ""
  1: ""
tree: |-
  ; ConditionalAppend.Log()
  (routine (declare V_0) (read V_0 @IL_000c) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
