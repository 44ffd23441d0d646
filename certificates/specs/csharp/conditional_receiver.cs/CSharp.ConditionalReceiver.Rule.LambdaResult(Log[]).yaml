format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_receiver.cs", sha256: "03bcbe24bb311b136fe9946bc39ac4b9229b2a2f0777e40dc403693f2d0606a9", span: [26, 5, 31, 6]}
method: "CSharp.ConditionalReceiver.Rule.LambdaResult(Log[])"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "29:54 store"}
reads:
- {point: 1, needs: x, at: "30:13"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.ConditionalReceiver.Rule.LambdaResult(Log[])
  (routine (let x) (read x @30:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
