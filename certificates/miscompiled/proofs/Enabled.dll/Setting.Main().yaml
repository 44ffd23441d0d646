format: 3
producer: daverify 0.3.0
source: {path: Enabled.dll, sha256: "8e230943755b7cc4c86c06c02c5d5fcdcdbe6cf6c3c162eda89ce9e80067277b"}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "Setting.Main()"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: proved
variables: V_0
edges:
- {from: 0, to: 1, assigns: V_0, why: "IL_000c store"}
- {from: 1, to: 2, why: "IL_002c jump"}
reads:
- {point: 1, needs: V_0, at: "IL_0023"}
assigned:
  0: ""
  1: V_0
  2: V_0
tree: |-
  ; Setting.Main()
  (routine (let V_0) (read V_0 @IL_0023) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
