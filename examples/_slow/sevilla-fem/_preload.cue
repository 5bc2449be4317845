// For sweeps of the preload: each strut is jacked to a share of the load that Jiménez Ramírez (2018) found in it (table 5.20, case D).
package design

_share: 0

structures: basement: {
	fem: study: {model: "mohr-coulomb", drainage: "undrained-c"}
	struts: {
		s1: preload: "\(_share*886) kN"
		s2: preload: "\(_share*1783) kN"
		s3: preload: "\(_share*5439) kN"
	}
}
