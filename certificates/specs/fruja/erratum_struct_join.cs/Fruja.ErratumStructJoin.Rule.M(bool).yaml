format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/erratum_struct_join.cs", sha256: "52bd0e8198a59cdcd0ac70f9b5b936e537311c8db3b53ad46f5cefadca6465fc", span: [10, 9, 15, 10]}
method: "Fruja.ErratumStructJoin.Rule.M(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: unknown
reason: "MFP and AP differ after `if (b) p = new P(); else { p.x = 1; p.y = 1; }` (line 13, column 13): MFP lacks 'p.x', but every path leaves it assigned (it is assigned on line 13)"
