format: 3
producer: daverify 0.3.0
source: {path: "specs/java/SwitchStatement.java", sha256: ff748aca6763c64bdffc8a5ece380b687efff259e4edbfb43b9e824463dcdf4b, span: [69, 5, 76, 6]}
method: "SwitchStatement.finalFromEarlierGroup(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "70:16 true"}
- {from: 1, to: 3, why: "70:16 false"}
- {from: 2, to: 4, resets: v, why: "71:22 declare"}
- {from: 4, to: 5, why: "72:17 case"}
- {from: 5, to: 6, resets: v, why: "72:35 declare"}
- {from: 6, to: 7, assigns: v, why: "72:38 store"}
- {from: 4, to: 8, why: "73:17 case"}
- {from: 8, to: 9, assigns: v, why: "73:26 store"}
- {from: 9, to: 10}
- {from: 7, to: 10, why: "72:45 jump"}
- {from: 10, to: 1, why: "70:9 repeat"}
reads: []
stores:
- {point: 6, needs: v, at: "72:38"}
- {point: 8, needs: v, at: "73:26"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: ""
  7: v
  8: ""
  9: v
  10: v
unassigned:
  0: v
  1: ""
  2: ""
  3: ""
  4: v
  5: v
  6: v
  7: ""
  8: v
  9: ""
  10: ""
tree: |-
  ; SwitchStatement.finalFromEarlierGroup(int)
  (routine
   (finals v)
   (while - -
    ?
    (do
     (declare v)
     (exhaustive-switch 1
      (section (case) (let v @72:38) (break 1))
      (section (case) (assign v @73:26))))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
