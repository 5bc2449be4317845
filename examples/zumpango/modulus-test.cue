// The load test on one pier. Data: Martínez Hernández (2013), table 5.6, from 50 to 125 % of the design stress.
package design

structures: warehouse: modulusTest: [
	{stress: "53.57 tf/m2", deflection: "5.3 mm"},
	{stress: "106.69 tf/m2", deflection: "12.8 mm"},
	{stress: "133.36 tf/m2", deflection: "24.5 mm"},
]
