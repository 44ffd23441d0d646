format: 2
producer: daverify 0.2.0
source: {path: A.cs, sha256: "8506542e0d7726772c253667d02b0a497fa42527fad17291c6cc903c13b78ad5", span: [3, 1, 15, 2]}
method: "Generated.M(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: v0 v1 v2 v3 v4 v5 v6 v7 v8 v9 v10 v11 v12 v13 v14 v15 v16 v17 v18 v19 v20 v21 v22 v23 v24 v25 v26 v27 v28 v29 v30 v31 v32 v33 v34 v35 v36 v37 v38 v39 v40 v41 v42 v43 v44 v45 v46 v47 v48 v49 v50 v51 v52 v53 v54 v55 v56 v57 v58 v59 v60 v61 v62 v63 v64 v65 v66 v67 v68 v69 v70 v71 v72 v73 v74 v75 v76 v77 v78 v79 v80 v81 v82 v83 v84 v85 v86 v87 v88 v89 v90 v91 v92 v93 v94 v95 v96 v97 v98 v99 v100 v101 v102 v103 v104 v105 v106 v107 v108 v109 v110 v111 v112 v113 v114 v115 v116 v117 v118 v119 v120 v121 v122 v123 v124 v125 v126 v127 v128 v129
edges:
- {from: 0, to: 1, assigns: v0, why: "5:1 store"}
- {from: 1, to: 2, assigns: v1, why: "6:1 store"}
- {from: 2, to: 3, assigns: v2, why: "7:1 store"}
- {from: 3, to: 4, assigns: v9, why: "8:1 store"}
- {from: 4, to: 5, assigns: v30, why: "9:1 store"}
- {from: 5, to: 6, assigns: v77, why: "10:1 store"}
- {from: 6, to: 7, why: "11:5 true"}
- {from: 6, to: 8, why: "11:5 false"}
- {from: 7, to: 9, assigns: v50, why: "11:12 store"}
- {from: 9, to: 10}
- {from: 8, to: 10}
- {from: 10, to: 11, assigns: v80, why: "12:1 store"}
- {from: 11, to: 12, assigns: v90, why: "13:1 store"}
- {from: 12, to: 13, why: "14:1 jump"}
reads:
- {point: 12, needs: v9, at: "14:8"}
assigned:
  0: ""
  1: v0
  2: v0 v1
  3: v0 .. v2
  4: "@3 + v9"
  5: "@4 + v30"
  6: "@5 + v77"
  7: "@6"
  8: "@6"
  9: "@7 + v50"
  10: "@9 - v50"
  11: "@10 + v80"
  12: "@11 + v90"
  13: "@12"
tree: |-
  ; Generated.M(int)
  (routine
   (declare v0)
   (declare v1)
   (declare v2)
   (declare v3)
   (declare v4)
   (declare v5)
   (declare v6)
   (declare v7)
   (declare v8)
   (declare v9)
   (declare v10)
   (declare v11)
   (declare v12)
   (declare v13)
   (declare v14)
   (declare v15)
   (declare v16)
   (declare v17)
   (declare v18)
   (declare v19)
   (declare v20)
   (declare v21)
   (declare v22)
   (declare v23)
   (declare v24)
   (declare v25)
   (declare v26)
   (declare v27)
   (declare v28)
   (declare v29)
   (declare v30)
   (declare v31)
   (declare v32)
   (declare v33)
   (declare v34)
   (declare v35)
   (declare v36)
   (declare v37)
   (declare v38)
   (declare v39)
   (declare v40)
   (declare v41)
   (declare v42)
   (declare v43)
   (declare v44)
   (declare v45)
   (declare v46)
   (declare v47)
   (declare v48)
   (declare v49)
   (declare v50)
   (declare v51)
   (declare v52)
   (declare v53)
   (declare v54)
   (declare v55)
   (declare v56)
   (declare v57)
   (declare v58)
   (declare v59)
   (declare v60)
   (declare v61)
   (declare v62)
   (declare v63)
   (declare v64)
   (declare v65)
   (declare v66)
   (declare v67)
   (declare v68)
   (declare v69)
   (declare v70)
   (declare v71)
   (declare v72)
   (declare v73)
   (declare v74)
   (declare v75)
   (declare v76)
   (declare v77)
   (declare v78)
   (declare v79)
   (declare v80)
   (declare v81)
   (declare v82)
   (declare v83)
   (declare v84)
   (declare v85)
   (declare v86)
   (declare v87)
   (declare v88)
   (declare v89)
   (declare v90)
   (declare v91)
   (declare v92)
   (declare v93)
   (declare v94)
   (declare v95)
   (declare v96)
   (declare v97)
   (declare v98)
   (declare v99)
   (declare v100)
   (declare v101)
   (declare v102)
   (declare v103)
   (declare v104)
   (declare v105)
   (declare v106)
   (declare v107)
   (declare v108)
   (declare v109)
   (declare v110)
   (declare v111)
   (declare v112)
   (declare v113)
   (declare v114)
   (declare v115)
   (declare v116)
   (declare v117)
   (declare v118)
   (declare v119)
   (declare v120)
   (declare v121)
   (declare v122)
   (declare v123)
   (declare v124)
   (declare v125)
   (declare v126)
   (declare v127)
   (declare v128)
   (declare v129)
   (assign v0)
   (assign v1)
   (assign v2)
   (assign v9)
   (assign v30)
   (assign v77)
   (if ? (assign v50))
   (assign v80)
   (assign v90)
   (read v9 @14:8)
   (return))
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
