format: 3
producer: daverify 0.3.0
source: {path: ConditionalAppend.dll, sha256: e91a871b844c6b558c0674929b47c33ed8795346be0067883dd57e45341ed2b3}
compilation: {libraries: c208abb2cc7644ab463249c0e33a496e3292b28d93e1bed2957762cabf3729fa}
method: "ConditionalAppend.Main()"
rules: cil
claim: exact
symbols: ""
language_version: "ECMA-335"
verdict: proved
variables: V_0 V_1 V_2
edges:
- {from: 0, to: 1, assigns: V_0, why: "IL_0002 store"}
- {from: 1, to: 2}
- {from: 2, to: 3, assigns: V_1, why: "IL_001b store"}
- {from: 3, to: 4, why: "IL_001d true"}
- {from: 3, to: 5, why: "IL_001d false"}
- {from: 5, to: 6, why: "IL_002a true"}
- {from: 5, to: 7, why: "IL_002a false"}
- {from: 6, to: 8, assigns: V_2, why: "IL_0035 store"}
- {from: 7, to: 9}
- {from: 8, to: 9, why: "IL_003d jump"}
- {from: 4, to: 2, why: "IL_0016 jump"}
- {from: 9, to: 10, why: "IL_0048 jump"}
reads:
- {point: 2, needs: V_0, at: "IL_0017"}
- {point: 3, needs: V_1, at: "IL_001c"}
- {point: 4, needs: V_0, at: "IL_0013"}
- {point: 8, needs: V_2, at: "IL_003d"}
assigned:
  0: ""
  1: V_0
  2: V_0
  3: V_0 V_1
  4: V_0 V_1
  5: V_0 V_1
  6: V_0 V_1
  7: V_0 V_1
  8: V_0 V_1 V_2
  9: V_0 V_1
  10: V_0 V_1
tree: |-
  ; ConditionalAppend.Main()
  (routine
   (declare V_0 V_1 V_2)
   (breakable 2
    (assign V_0)
    (label 1)
    (read V_0 @IL_0017)
    (assign V_1)
    (read V_1 @IL_001c)
    (if ? (do (read V_0 @IL_0013) (goto 1)))
    (if ? (do (assign V_2) (read V_2 @IL_003d) (break 2))))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
