format: 1
producer: daverify 0.1.0
source: {path: A.cs, sha256: "12b4dec7e78745ec0034c92c414a110d696b06db68a641409297af41d626de83", span: [1, 11, 1, 108]}
method: "A.M(bool)"
rules: csharp
claim: exact
symbols: ""
verdict: rejected
variables: x y
edges:
- {from: 0, to: 1, grants: x, why: "1:34 unreached"}
- {from: 1, to: 3, assigns: "y", why: "1:49 store"}
- {from: 3, to: 4, why: "1:66 true"}
- {from: 3, to: 5, why: "1:66 false"}
- {from: 4, to: 6, assigns: x, why: "1:69 store"}
- {from: 6, to: 7}
- {from: 5, to: 7}
- {from: 3, to: 8, why: "1:86 throw"}
- {from: 7, to: 9, through: [8, 8], why: "1:86 finally"}
- {from: 9, to: 2}
- {from: 0, to: 1, why: "1:92 enter"}
- {from: 0, to: 10, through: [1, 2], own: "y", why: "1:92 call"}
- {from: 10, to: 11, why: "1:97 jump"}
reads:
- {point: 4, needs: "y", at: "1:73"}
- {point: 10, needs: x, at: "1:104", witness: {variable: x, path: [0, 10], detours: [[8], [1, 3, 5, 7, 9, 2]]}}
assigned:
  0: ""
  1: ""
  2: "y"
  3: "y"
  4: "y"
  5: "y"
  6: x y
  7: "y"
  8: "y"
  9: "y"
  10: ""
  11: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
