package correlation

import "slices"

// The sources name the soils behind each fit but give no spans. These tell ordinary clays from
// the lake clays of the Valley of Mexico, where the two families of fits differ by a factor of two.
var (
	ordinaryClay = []Range{{W, 10, 100, false}, {LL, 20, 100, false}, {PI, 5, 70, false}, {E0, 0.3, 3, false}}
	organicSoil  = []Range{{W, 40, 600, false}}
	lakeClay     = []Range{{W, 100, 550, false}, {LL, 100, 500, false}, {PI, 60, 400, false}, {E0, 2.5, 12, false}}
)

const valley = "clays of the Valley of Mexico"

// indexFit builds a regression on index properties, keeping the spans of the inputs it uses.
func indexFit(gives Quantity, name, formula, source, fittedTo string, spans []Range, eval func(Values) float64, inputs ...Quantity) Correlation {
	return Correlation{
		Name: name, Gives: gives, Formula: formula, Inputs: inputs, Source: source, FittedTo: fittedTo, Soils: fine,
		Ranges: slices.DeleteFunc(slices.Clone(spans), func(r Range) bool { return !slices.Contains(inputs, r.Quantity) }),
		eval:   eval,
	}
}

// The source fits the cumulative change of void ratio; Balbuena Ponce takes it as the void ratio of lake clay.
var voidRatio = []Correlation{
	indexFit(E0, "sridharan-ll", "e0 = 0.012 (LL + 6.4)", "Sridharan and Honne (2011)"+inTexcoco+", eq. 12", "clays; tried on Lake Texcoco clay", lakeClay,
		func(v Values) float64 { return 0.012 * (v[LL] + 6.4) }, LL),
	indexFit(E0, "sridharan-pi", "e0 = 0.026 (PI + 8.3)", "Sridharan and Honne (2011)"+inTexcoco+", eq. 13", "clays; tried on Lake Texcoco clay", lakeClay,
		func(v Values) float64 { return 0.026 * (v[PI] + 8.3) }, PI),
}

var compression = []Correlation{
	indexFit(Cc, "terzaghi-peck", "Cc = 0.009 (LL − 10)", "Terzaghi and Peck (1948)"+inTexcoco+", no. 1", "normally consolidated clays", ordinaryClay,
		func(v Values) float64 { return 0.009 * (v[LL] - 10) }, LL),
	indexFit(Cc, "skempton", "Cc = 0.007 (LL − 10)", "Skempton (1944)"+inTexcoco+", no. 2", "remoulded clays", ordinaryClay,
		func(v Values) float64 { return 0.007 * (v[LL] - 10) }, LL),
	indexFit(Cc, "usace", "Cc = 0.01 (LL − 13)", "USACE (1990)"+inTexcoco+", no. 3", "clays", ordinaryClay,
		func(v Values) float64 { return 0.01 * (v[LL] - 13) }, LL),
	indexFit(Cc, "azzouz", "Cc = 0.37 (e0 + 0.003 LL + 0.0004 w − 0.34)", "Azzouz et al. (1976)"+inTexcoco+", no. 4", "678 tests on clays", ordinaryClay,
		func(v Values) float64 { return 0.37 * (v[E0] + 0.003*v[LL] + 0.0004*v[W] - 0.34) }, E0, LL, W),
	indexFit(Cc, "koppula-w", "Cc = 0.0093 w", "Koppula (1981)"+inTexcoco+", no. 5", "109 tests on clays", ordinaryClay,
		func(v Values) float64 { return 0.0093 * v[W] }, W),
	indexFit(Cc, "koppula-w-ll", "Cc = 0.009 w + 0.005 LL", "Koppula (1986)"+inTexcoco+", no. 6", "clays", ordinaryClay,
		func(v Values) float64 { return 0.009*v[W] + 0.005*v[LL] }, W, LL),
	indexFit(Cc, "mayne", "Cc = (LL − 13) / 109", "Mayne (1980)"+inTexcoco+", no. 7", "clays", ordinaryClay,
		func(v Values) float64 { return (v[LL] - 13) / 109 }, LL),
	indexFit(Cc, "bowles", "Cc = 0.0115 w", "Bowles (1989)"+inTexcoco+", no. 8", "organic clays and silts", organicSoil,
		func(v Values) float64 { return 0.0115 * v[W] }, W),
	indexFit(Cc, "cozzolino", "Cc = 0.256 + 0.43 (e0 − 0.84)", "Cozzolino (1961)"+inTexcoco+", no. 9", "Brazilian clays", ordinaryClay,
		func(v Values) float64 { return 0.256 + 0.43*(v[E0]-0.84) }, E0),
	indexFit(Cc, "ayala-e0", "Cc = 0.7947 e0 − 0.8589", "Ayala (2012)"+inTexcoco+", no. 10", valley, lakeClay,
		func(v Values) float64 { return 0.7947*v[E0] - 0.8589 }, E0),
	indexFit(Cc, "ayala-e0-ll", "Cc = 0.6608 e0 + 0.0044 LL − 0.8572", "Ayala (2012)"+inTexcoco+", no. 11", valley, lakeClay,
		func(v Values) float64 { return 0.6608*v[E0] + 0.0044*v[LL] - 0.8572 }, E0, LL),
	// Printed as 0.0199; every value that the thesis tabulates follows from 0.019.
	indexFit(Cc, "acevedo-ll", "Cc = 0.019 LL − 0.3573", "Acevedo (2014)"+inTexcoco+", no. 12", valley, lakeClay,
		func(v Values) float64 { return 0.019*v[LL] - 0.3573 }, LL),
	indexFit(Cc, "acevedo-pi", "Cc = 0.02421 PI + 0.3546", "Acevedo (2014)"+inTexcoco+", no. 13", valley, lakeClay,
		func(v Values) float64 { return 0.02421*v[PI] + 0.3546 }, PI),
	// Printed as 0.216, ten times what its tables use.
	indexFit(Cc, "acevedo-w", "Cc = 0.0216 w − 0.8248", "Acevedo (2014)"+inTexcoco+", no. 14", valley, lakeClay,
		func(v Values) float64 { return 0.0216*v[W] - 0.8248 }, W),
	indexFit(Cc, "acevedo-e0", "Cc = 0.8094 e0 − 0.8249", "Acevedo (2014)"+inTexcoco+", no. 15", valley, lakeClay,
		func(v Values) float64 { return 0.8094*v[E0] - 0.8249 }, E0),
	indexFit(Cc, "ayala-w", "Cc = 0.0217 w − 0.8579", "Ayala (2013)"+inSevilla+", eq. 4.62", valley, lakeClay,
		func(v Values) float64 { return 0.0217*v[W] - 0.8579 }, W),
}

var recompression = []Correlation{
	indexFit(Cr, "peck-reed", "Cr = 0.208 e0 + 0.0083", "Reed and Peck (1954)"+inTexcoco+", table 11", "Chicago clays", ordinaryClay,
		func(v Values) float64 { return 0.208*v[E0] + 0.0083 }, E0),
	indexFit(Cr, "elnaggar-krizek", "Cr = 0.156 e0 + 0.0107", "Elnaggar and Krizek (1971)"+inTexcoco+", table 11", "clays", ordinaryClay,
		func(v Values) float64 { return 0.156*v[E0] + 0.0107 }, E0),
	indexFit(Cr, "azzouz-w", "Cr = 0.003 (w + 7)", "Azzouz et al. (1976)"+inTexcoco+", table 11", "clays", ordinaryClay,
		func(v Values) float64 { return 0.003 * (v[W] + 7) }, W),
	indexFit(Cr, "ayala-e0", "Cr = 0.0334 e0 − 0.0382", "Ayala (2012)"+inTexcoco+", table 11", valley, lakeClay,
		func(v Values) float64 { return 0.0334*v[E0] - 0.0382 }, E0),
	indexFit(Cr, "azzouz", "Cr = 0.135 (e0 + 0.01 LL − 0.002 w − 0.06)", "Azzouz et al. (1976)"+inTexcoco+", table 11", "clays", ordinaryClay,
		func(v Values) float64 { return 0.135 * (v[E0] + 0.01*v[LL] - 0.002*v[W] - 0.06) }, E0, LL, W),
	indexFit(Cr, "ayala-w", "Cr = 0.001 w − 0.0377", "Ayala (2013)"+inSevilla+", eq. 4.63", valley, lakeClay,
		func(v Values) float64 { return 0.001*v[W] - 0.0377 }, W),
}
