format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_receiver.cs", sha256: "03bcbe24bb311b136fe9946bc39ac4b9229b2a2f0777e40dc403693f2d0606a9", span: [16, 5, 24, 6]}
method: "CSharp.ConditionalReceiver.Rule.Element(Dictionary<int, Log>)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: log x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "18:29 item"}
- {from: 1, to: 3, why: "18:29 done"}
- {from: 2, to: 4, assigns: log, why: "18:22 store"}
- {from: 4, to: 1, why: "18:9 repeat"}
reads:
- {point: 5, needs: log, at: "21:13"}
- {point: 4, needs: x, at: "22:17", witness: {variable: x, path: [0, 1, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: log
  5: "*"
tree: |-
  ; CSharp.ConditionalReceiver.Rule.Element(Dictionary<int, Log>)
  (routine
   (while - -
    ?
    (do
     (let log)
     (declare x)
     (if false (do (read log @21:13) (assign x)))
     (read x @22:17))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
