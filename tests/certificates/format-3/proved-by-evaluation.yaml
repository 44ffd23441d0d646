format: 3
producer: daverify 0.3.0
source: {path: A.cs, sha256: "91ae07e9119504eb6176a3047ec29a6821ead6a86bfbbd1281cbe9ca74d4ccca", span: [1, 11, 1, 2473]}
method: "A.M(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: v0 v1 v2 v3 v4 v5 v6 v7 v8 v9 v10 v11 v12 v13 v14 v15 v16 v17 v18 v19 v20 v21 v22 v23 v24 v25 v26 v27 v28 v29 v30 v31 v32 v33 v34 v35 v36 v37 v38 v39 v40 v41 v42 v43 v44 v45 v46 v47 v48 v49 v50 v51 v52 v53 v54 v55 v56 v57 v58 v59 v60 v61 v62 v63 v64 v65 v66 v67 v68 v69 v70 v71 v72 v73 v74 v75 v76 v77 v78 v79 v80 v81 v82 v83 v84 v85 v86 v87 v88 v89 v90 v91 v92 v93 v94 v95 v96 v97 v98 v99 v100 v101 v102 v103 v104 v105 v106 v107 v108 v109 v110 v111 v112 v113 v114 v115 v116 v117 v118 v119 v120 v121 v122 v123 v124 v125 v126 v127 v128 v129 v130 v131 v132 v133 v134 v135 v136 v137 v138 v139 v140 v141 v142 v143 v144 v145 v146 v147 v148 v149 v150 v151 v152 v153 v154 v155 v156 v157 v158 v159 v160 v161 v162 v163 v164 v165 v166 v167 v168 v169 v170 v171 v172 v173 v174 v175 v176 v177 v178 v179 v180 v181 v182 v183 v184 v185 v186 v187 v188 v189 v190 v191 v192 v193 v194 v195 v196 v197 v198 v199 v200 v201 v202 v203 v204 v205 v206 v207 v208 v209 v210 v211 v212 v213 v214 v215 v216 v217 v218 v219 v220 v221 v222 v223 v224 v225 v226 v227 v228 v229 v230 v231 v232 v233 v234 v235 v236 v237 v238 v239 v240 v241 v242 v243 v244 v245 v246 v247 v248 v249 v250 v251 v252 v253 v254 v255 v256 v257 v258 v259 v260 v261 v262 v263 v264 v265 v266 v267 v268 v269 v270 v271 v272 v273 v274 v275 v276 v277 v278 v279 v280 v281 v282 v283 v284 v285 v286 v287 v288 v289 v290 v291 v292 v293 v294 v295 v296 v297 v298 v299 v300 v301 v302 v303 v304 v305 v306 v307 v308 v309 v310 v311 v312 v313 v314 v315 v316 v317 v318 v319 v320 v321 v322 v323 v324 v325 v326 v327 v328 v329 v330 v331 v332 v333 v334 v335 v336 v337 v338 v339 v340 v341 v342 v343 v344 v345 v346 v347 v348 v349 v350 v351 v352 v353 v354 v355 v356 v357 v358 v359 v360 v361 v362 v363 v364 v365 v366 v367 v368 v369 v370 v371 v372 v373 v374 v375 v376 v377 v378 v379 v380 v381 v382 v383 v384 v385 v386 v387 v388 v389 v390 v391 v392 v393 v394 v395 v396 v397 v398 v399
edges:
- {from: 0, to: 1, why: "1:2326 true"}
- {from: 0, to: 2, why: "1:2326 false"}
- {from: 1, to: 3, assigns: v0, why: "1:2329 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "1:2341 true"}
- {from: 4, to: 6, why: "1:2341 false"}
- {from: 5, to: 7, assigns: v1, why: "1:2344 store"}
- {from: 7, to: 8}
- {from: 6, to: 8}
- {from: 8, to: 9, why: "1:2356 true"}
- {from: 8, to: 10, why: "1:2356 false"}
- {from: 9, to: 11, assigns: v2, why: "1:2359 store"}
- {from: 11, to: 12}
- {from: 10, to: 12}
- {from: 12, to: 13, why: "1:2371 true"}
- {from: 12, to: 14, why: "1:2371 false"}
- {from: 13, to: 15, assigns: v3, why: "1:2374 store"}
- {from: 15, to: 16}
- {from: 14, to: 16}
- {from: 16, to: 17, why: "1:2386 true"}
- {from: 16, to: 18, why: "1:2386 false"}
- {from: 17, to: 19, assigns: v4, why: "1:2389 store"}
- {from: 19, to: 20}
- {from: 18, to: 20}
- {from: 20, to: 21, why: "1:2401 true"}
- {from: 20, to: 22, why: "1:2401 false"}
- {from: 21, to: 23, assigns: v5, why: "1:2404 store"}
- {from: 23, to: 24}
- {from: 22, to: 24}
- {from: 24, to: 25, why: "1:2416 true"}
- {from: 24, to: 26, why: "1:2416 false"}
- {from: 25, to: 27, assigns: v6, why: "1:2419 store"}
- {from: 27, to: 28}
- {from: 26, to: 28}
- {from: 28, to: 29, why: "1:2431 true"}
- {from: 28, to: 30, why: "1:2431 false"}
- {from: 29, to: 31, assigns: v7, why: "1:2434 store"}
- {from: 31, to: 32}
- {from: 30, to: 32}
- {from: 32, to: 33, why: "1:2446 true"}
- {from: 32, to: 34, why: "1:2446 false"}
- {from: 33, to: 35, assigns: v8, why: "1:2449 store"}
- {from: 35, to: 36}
- {from: 34, to: 36}
- {from: 36, to: 37, why: "1:2461 true"}
- {from: 36, to: 38, why: "1:2461 false"}
- {from: 37, to: 39, assigns: v9, why: "1:2464 store"}
- {from: 39, to: 40}
- {from: 38, to: 40}
reads: []
assigned:
  0: ""
  1: ""
  2: ""
  3: v0
  4: ""
  5: ""
  6: ""
  7: v1
  8: ""
  9: ""
  10: ""
  11: v2
  12: ""
  13: ""
  14: ""
  15: v3
  16: ""
  17: ""
  18: ""
  19: v4
  20: ""
  21: ""
  22: ""
  23: v5
  24: ""
  25: ""
  26: ""
  27: v6
  28: ""
  29: ""
  30: ""
  31: v7
  32: ""
  33: ""
  34: ""
  35: v8
  36: ""
  37: ""
  38: ""
  39: v9
  40: ""
tree: |-
  ; A.M(bool)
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
   (declare v130)
   (declare v131)
   (declare v132)
   (declare v133)
   (declare v134)
   (declare v135)
   (declare v136)
   (declare v137)
   (declare v138)
   (declare v139)
   (declare v140)
   (declare v141)
   (declare v142)
   (declare v143)
   (declare v144)
   (declare v145)
   (declare v146)
   (declare v147)
   (declare v148)
   (declare v149)
   (declare v150)
   (declare v151)
   (declare v152)
   (declare v153)
   (declare v154)
   (declare v155)
   (declare v156)
   (declare v157)
   (declare v158)
   (declare v159)
   (declare v160)
   (declare v161)
   (declare v162)
   (declare v163)
   (declare v164)
   (declare v165)
   (declare v166)
   (declare v167)
   (declare v168)
   (declare v169)
   (declare v170)
   (declare v171)
   (declare v172)
   (declare v173)
   (declare v174)
   (declare v175)
   (declare v176)
   (declare v177)
   (declare v178)
   (declare v179)
   (declare v180)
   (declare v181)
   (declare v182)
   (declare v183)
   (declare v184)
   (declare v185)
   (declare v186)
   (declare v187)
   (declare v188)
   (declare v189)
   (declare v190)
   (declare v191)
   (declare v192)
   (declare v193)
   (declare v194)
   (declare v195)
   (declare v196)
   (declare v197)
   (declare v198)
   (declare v199)
   (declare v200)
   (declare v201)
   (declare v202)
   (declare v203)
   (declare v204)
   (declare v205)
   (declare v206)
   (declare v207)
   (declare v208)
   (declare v209)
   (declare v210)
   (declare v211)
   (declare v212)
   (declare v213)
   (declare v214)
   (declare v215)
   (declare v216)
   (declare v217)
   (declare v218)
   (declare v219)
   (declare v220)
   (declare v221)
   (declare v222)
   (declare v223)
   (declare v224)
   (declare v225)
   (declare v226)
   (declare v227)
   (declare v228)
   (declare v229)
   (declare v230)
   (declare v231)
   (declare v232)
   (declare v233)
   (declare v234)
   (declare v235)
   (declare v236)
   (declare v237)
   (declare v238)
   (declare v239)
   (declare v240)
   (declare v241)
   (declare v242)
   (declare v243)
   (declare v244)
   (declare v245)
   (declare v246)
   (declare v247)
   (declare v248)
   (declare v249)
   (declare v250)
   (declare v251)
   (declare v252)
   (declare v253)
   (declare v254)
   (declare v255)
   (declare v256)
   (declare v257)
   (declare v258)
   (declare v259)
   (declare v260)
   (declare v261)
   (declare v262)
   (declare v263)
   (declare v264)
   (declare v265)
   (declare v266)
   (declare v267)
   (declare v268)
   (declare v269)
   (declare v270)
   (declare v271)
   (declare v272)
   (declare v273)
   (declare v274)
   (declare v275)
   (declare v276)
   (declare v277)
   (declare v278)
   (declare v279)
   (declare v280)
   (declare v281)
   (declare v282)
   (declare v283)
   (declare v284)
   (declare v285)
   (declare v286)
   (declare v287)
   (declare v288)
   (declare v289)
   (declare v290)
   (declare v291)
   (declare v292)
   (declare v293)
   (declare v294)
   (declare v295)
   (declare v296)
   (declare v297)
   (declare v298)
   (declare v299)
   (declare v300)
   (declare v301)
   (declare v302)
   (declare v303)
   (declare v304)
   (declare v305)
   (declare v306)
   (declare v307)
   (declare v308)
   (declare v309)
   (declare v310)
   (declare v311)
   (declare v312)
   (declare v313)
   (declare v314)
   (declare v315)
   (declare v316)
   (declare v317)
   (declare v318)
   (declare v319)
   (declare v320)
   (declare v321)
   (declare v322)
   (declare v323)
   (declare v324)
   (declare v325)
   (declare v326)
   (declare v327)
   (declare v328)
   (declare v329)
   (declare v330)
   (declare v331)
   (declare v332)
   (declare v333)
   (declare v334)
   (declare v335)
   (declare v336)
   (declare v337)
   (declare v338)
   (declare v339)
   (declare v340)
   (declare v341)
   (declare v342)
   (declare v343)
   (declare v344)
   (declare v345)
   (declare v346)
   (declare v347)
   (declare v348)
   (declare v349)
   (declare v350)
   (declare v351)
   (declare v352)
   (declare v353)
   (declare v354)
   (declare v355)
   (declare v356)
   (declare v357)
   (declare v358)
   (declare v359)
   (declare v360)
   (declare v361)
   (declare v362)
   (declare v363)
   (declare v364)
   (declare v365)
   (declare v366)
   (declare v367)
   (declare v368)
   (declare v369)
   (declare v370)
   (declare v371)
   (declare v372)
   (declare v373)
   (declare v374)
   (declare v375)
   (declare v376)
   (declare v377)
   (declare v378)
   (declare v379)
   (declare v380)
   (declare v381)
   (declare v382)
   (declare v383)
   (declare v384)
   (declare v385)
   (declare v386)
   (declare v387)
   (declare v388)
   (declare v389)
   (declare v390)
   (declare v391)
   (declare v392)
   (declare v393)
   (declare v394)
   (declare v395)
   (declare v396)
   (declare v397)
   (declare v398)
   (declare v399)
   (if ? (assign v0))
   (if ? (assign v1))
   (if ? (assign v2))
   (if ? (assign v3))
   (if ? (assign v4))
   (if ? (assign v5))
   (if ? (assign v6))
   (if ? (assign v7))
   (if ? (assign v8))
   (if ? (assign v9)))
queries:
- {sets: assigned, by: evaluation, solution: sat, larger: unsat, sweeps: 1, bound: 1}
