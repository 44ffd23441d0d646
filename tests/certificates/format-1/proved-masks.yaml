format: 1
producer: daverify 0.1.0
source: {path: A.cs, sha256: "3f5f57746b655a27d7af6196c1afc2b2b02ceea135f9068dc2404a2175e5146b", span: [1, 11, 1, 386]}
method: "A.M()"
rules: csharp
claim: exact
symbols: ""
verdict: proved
variables: v0 v1 v2 v3 v4 v5 v6 v7 v8 v9 v10 v11 v12 v13 v14 v15 v16 v17 v18 v19 v20 v21 v22 v23 v24 v25 v26 v27 v28 v29 v30 v31 v32 v33 v34 v35 v36 v37 v38 v39 v40 v41 v42 v43 v44 v45 v46 v47 v48 v49 v50 v51 v52 v53 v54 v55 v56 v57 v58 v59 v60 v61 v62 v63 v64 v65 v66 v67 v68 v69
edges:
- {from: 0, to: 1, assigns: "0x200000000000000000", why: "1:366 store"}
- {from: 1, to: 2, assigns: "0x1", why: "1:375 store"}
reads:
- {point: 1, needs: "0x200000000000000000", at: "1:380"}
assigned:
  0: ""
  1: "0x200000000000000000"
  2: "0x200000000000000001"
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
