format: 2
producer: daverify 0.2.0
source: {path: A.cs, sha256: "6fffd8f660ae3b58778ab75d5630a29d1422487f84274ce63d308038798b4ad7", span: [1, 11, 1, 46]}
method: "A.M(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
tree: "(routine)"
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
