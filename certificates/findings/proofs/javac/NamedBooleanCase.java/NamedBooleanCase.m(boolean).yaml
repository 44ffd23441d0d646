format: 3
producer: daverify 0.3.0
source: {path: "javac/NamedBooleanCase.java", sha256: "9c82627589d746aa4ccb17437d1221cf63385cacb88eb7d6328ca92a5d085e08", span: [5, 5, 12, 6]}
method: "NamedBooleanCase.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x read
edges:
- {from: 0, to: 1, why: "8:13 case"}
- {from: 1, to: 2, assigns: x, why: "8:25 store"}
- {from: 0, to: 3, why: "9:13 case"}
- {from: 3, to: 4, assigns: x, why: "9:27 store"}
- {from: 2, to: 5, why: "8:30 jump"}
- {from: 4, to: 5, why: "9:32 jump"}
- {from: 5, to: 6, assigns: read, why: "11:16 store"}
reads:
- {point: 5, needs: x, at: "11:23"}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
  4: x
  5: x
  6: x read
tree: |-
  ; NamedBooleanCase.m(boolean)
  (routine
   (declare x)
   (exhaustive-switch 1
    (section (case) (assign x) (break 1))
    (section (case) (assign x) (break 1)))
   (declare read)
   (read x @11:23)
   (assign read))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
