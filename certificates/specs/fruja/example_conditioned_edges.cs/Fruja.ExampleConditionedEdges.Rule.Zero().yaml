format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_conditioned_edges.cs", sha256: "2c609026a01590ec38abdba183966935482ab51c208b34d7a3049673b1bfe172", span: [24, 9, 24, 40]}
method: "Fruja.ExampleConditionedEdges.Rule.Zero()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
