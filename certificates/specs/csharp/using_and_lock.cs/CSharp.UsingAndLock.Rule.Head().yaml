format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/using_and_lock.cs", sha256: "1125cfde3417ec9aaf3120ae498444fe48cc1a10649315ead07d0be01493eb9e", span: [20, 5, 24, 6]}
method: "CSharp.UsingAndLock.Rule.Head()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: resource
edges: []
reads:
- {point: 0, needs: resource, at: "23:16", witness: {variable: resource, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.UsingAndLock.Rule.Head()
  (routine (declare resource) (read resource @23:16))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
