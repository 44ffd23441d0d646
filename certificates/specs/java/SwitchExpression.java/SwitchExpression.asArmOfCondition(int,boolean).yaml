format: 1
producer: daverify 0.1.0
source: {path: "specs/java/SwitchExpression.java", sha256: ba33774950f380f5faf1c56ee64c554e0f9b489dd2869e34146fceb1c4eb43d4, span: [34, 5, 37, 6]}
method: "SwitchExpression.asArmOfCondition(int, boolean)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "36:17 true"}
- {from: 0, to: 2, why: "36:17 false"}
- {from: 1, to: 3, why: "36:34 case"}
- {from: 3, to: 4, why: "36:45 true"}
- {from: 3, to: 5, why: "36:45 false"}
- {from: 4, to: 6, assigns: v, why: "36:51 store"}
- {from: 6, to: 7, why: "36:50 true"}
- {from: 6, to: 8, why: "36:50 false"}
- {from: 5, to: 9}
- {from: 8, to: 9}
- {from: 9, to: 10}
- {from: 2, to: 10}
- {from: 7, to: 11}
- {from: 10, to: 11}
- {from: 11, to: 12, why: "36:9 jump"}
reads:
- {point: 7, needs: v, at: "36:76"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: v
  7: v
  8: v
  9: ""
  10: ""
  11: ""
  12: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
