package correlation

import (
	"math"
	"slices"
	"testing"
)

var (
	texcocoM7 = Values{W: 356, LL: 336, PI: 255, E0: 7.07} // Balbuena Ponce (2019), table 43
	sevilla   = Values{Cc: 6.44, Cr: 0.3, E0: 6.66, K0: 0.357}
	ordinary  = Values{W: 40, LL: 50, E0: 1.1}
)

type expectation struct {
	gives      Quantity
	name       string
	in         Values
	want, step float64 // step is the last printed place of want
}

var published = []expectation{
	{Cc, "koppula-w", texcocoM7, 3.31, 0.01},
	{Cc, "bowles", texcocoM7, 4.09, 0.01},
	{Cc, "ayala-e0", texcocoM7, 4.76, 0.01},
	{Cc, "ayala-e0-ll", texcocoM7, 5.29, 0.01},
	{Cc, "acevedo-ll", texcocoM7, 6.03, 0.01},
	{Cc, "acevedo-pi", texcocoM7, 6.53, 0.01},
	{Cc, "acevedo-w", texcocoM7, 6.86, 0.01},
	{Cc, "acevedo-e0", texcocoM7, 4.90, 0.01},
	{E0, "sridharan-ll", texcocoM7, 4.11, 0.01},
	{E0, "sridharan-pi", texcocoM7, 6.8458, 0.0001},
	{LambdaStar, "compression-index", sevilla, 0.366, 0.001},
	{KappaStar, "recompression-index", sevilla, 0.034, 0.001},
	{Eoed, "compression-index", sevilla, 273.6, 0.1},
	{E50, "oedometric-modulus", Values{Eoed: 273.6}, 342, 1},
	{G0, "gonzalez-romo", Values{PI: 65}, 26730, 10},
	{G0, "gonzalez-romo", Values{PI: 285}, 4970, 10},
	{G0, "gonzalez-romo", Values{PI: 250}, 5770, 10},
	{G0, "gonzalez-romo", Values{PI: 165}, 9260, 10},
	{Vs, "ohta-goto-sand", Values{N: 25.2, Depth: 4}, 219.2, 0.1},
	{E, "denver", Values{N: 45}, 46960, 10},
	{K0, "jaky", Values{Phi: 40}, 0.3572, 0.0001},
	{Eu, "elasticity", Values{E: 1, Nu: 0.33}, 1.13, 0.01},
}

// Worked from the printed formulas, apart from the code.
var worked = []expectation{
	{Cu, "cone", Values{Qc: 660}, 50, 1e-9},
	{Cu, "cone-net", Values{Qc: 850, SigmaV: 100, Nk: 15}, 50, 1e-9},
	{Cu, "spt", Values{N: 10}, 35, 1e-9},
	{Psi, "brinkgreve", Values{Phi: 38}, 8, 1e-9},
	{Cc, "terzaghi-peck", ordinary, 0.36, 1e-9},
	{Cc, "skempton", ordinary, 0.28, 1e-9},
	{Cc, "usace", ordinary, 0.37, 1e-9},
	{Cc, "azzouz", ordinary, 0.34262, 1e-9},
	{Cc, "koppula-w-ll", ordinary, 0.61, 1e-9},
	{Cc, "mayne", ordinary, 0.3394, 1e-4},
	{Cc, "cozzolino", ordinary, 0.3678, 1e-9},
	{Cc, "ayala-w", texcocoM7, 6.8673, 1e-9},
	{Cr, "peck-reed", ordinary, 0.2371, 1e-9},
	{Cr, "elnaggar-krizek", ordinary, 0.1823, 1e-9},
	{Cr, "azzouz-w", ordinary, 0.141, 1e-9},
	{Cr, "azzouz", ordinary, 0.1971, 1e-9},
	{Cr, "ayala-e0", texcocoM7, 0.1979, 1e-4},
	{Cr, "ayala-w", texcocoM7, 0.3183, 1e-9},
	{E, "elasticity", Values{Mv: 0.001, Nu: 0.2}, 900, 1e-9},
	{Nu, "at-rest", Values{K0: 0.6}, 0.375, 1e-9},
	{Vs, "ovando-romo", Values{Qc: 456, UnitWeight: 12}, 46.66, 1e-9},
	{Vs, "ovando-romo-xochimilco", Values{Qc: 475.2, UnitWeight: 12}, 52.8, 1e-9},
	{Vs, "ovando-romo-hard", Values{Qc: 4440, UnitWeight: 16}, 200, 1e-9},
	{Vs, "ohta-goto-clay", Values{N: 10, Depth: 10}, 174.7, 0.1},
	{G, "shear-wave", Values{UnitWeight: 19.6133, Vs: 100}, 20000, 1e-6},
	{G0, "shear-wave", Values{UnitWeight: 19.6133, Vs: 100}, 20000, 1e-6},
	{Eoed, "vermeer", Values{LL: 60}, 1000, 1e-9},
	{Eoed, "schanz", Values{E50: 30000}, 30000, 1e-9},
	{E50, "relative-density", Values{RelativeDensity: 50}, 30000, 1e-9},
	{Eur, "recompression-index", sevilla, 14805, 1},
	{G0, "hardin-black", Values{E0: 1}, 64035, 1},
	{G0, "hardin-black", Values{E0: 7}, 0, 1e-9},
	{Gamma07, "gonzalez-romo", Values{PI: 285}, 0.0087, 1e-4},
	{Gamma07, "brinkgreve", Values{C: 10, Phi: 45, K0: 0.6, G0: 100000}, 0.0002, 1e-12},
	{Gamma07, "obrzud-truty", Values{}, 2.135e-4, 1e-12},
	{Gamma07, "darendeli-stokoe", Values{Pref: 200}, 1.275e-4, 1e-7},
}

func TestValues(t *testing.T) {
	cases := slices.Concat(published, worked)
	for _, e := range cases {
		c, ok := Find(e.gives, e.name)
		if !ok {
			t.Fatalf("no correlation %s for %s", e.name, e.gives)
		}
		if got, err := c.Eval(e.in); err != nil || math.Abs(got-e.want) > e.step/2 {
			t.Errorf("%s by %s = %g, %v; want %g", e.gives, e.name, got, err, e.want)
		}
	}
	for _, c := range All() {
		if !slices.ContainsFunc(cases, func(e expectation) bool { return e.gives == c.Gives && e.name == c.Name }) {
			t.Errorf("%s by %s has no test", c.Gives, c.Name)
		}
		if found, _ := Find(c.Gives, c.Name); found.Formula != c.Formula {
			t.Errorf("%s has two correlations named %s", c.Gives, c.Name)
		}
	}
}

func TestEvalRefuses(t *testing.T) {
	for _, e := range []expectation{
		{gives: Cc, name: "azzouz", in: Values{W: 40}},
		{gives: Cu, name: "cone-net", in: Values{Qc: 500, SigmaV: 50}},
		{gives: G0, name: "gonzalez-romo", in: Values{PI: 0}},
		{gives: Gamma07, name: "gonzalez-romo", in: Values{PI: 500}},
	} {
		c, _ := Find(e.gives, e.name)
		if got, err := c.Eval(e.in); err == nil {
			t.Errorf("%s by %s from %v = %g, want an error", e.gives, e.name, e.in, got)
		}
	}
}

func TestRanges(t *testing.T) {
	c, _ := Find(Cc, "terzaghi-peck")
	if len(c.Outside(ordinary)) != 0 || len(c.Outside(texcocoM7)) != 1 {
		t.Errorf("outside: %v for an ordinary clay, %v for lake clay", c.Outside(ordinary), c.Outside(texcocoM7))
	}
	if !c.Suits("clay") || c.Suits("sand") {
		t.Error("a fit to clays must suit clay and not sand")
	}
}

// Table 45 of Balbuena Ponce (2019): no. 11 gives 4.79 and 3.91 where 5.03 and 4.55 were measured.
func TestRank(t *testing.T) {
	scores := Rank(Cc, []Sample{
		{"M-11", Values{Cc: 5.03, W: 340, LL: 329, PI: 248, E0: 6.35}},
		{"M-18", Values{Cc: 4.91, W: 363.8}},
		{"M-25", Values{Cc: 4.55, W: 291.7, LL: 286, PI: 210, E0: 5.31}},
		{"untested", Values{W: 300}},
	})
	if len(scores) != len(For(Cc)) {
		t.Fatalf("%d scores", len(scores))
	}
	at := func(name string) int {
		return slices.IndexFunc(scores, func(s Score) bool { return s.Correlation.Name == name })
	}
	ayala := scores[at("ayala-e0-ll")]
	if want := (0.24/5.03 + 0.64/4.55) / 2; len(ayala.Pairs) != 2 || math.Abs(ayala.MeanError-want) > 0.002 {
		t.Errorf("ayala-e0-ll: %d pairs, error %g, want 2 and %g", len(ayala.Pairs), ayala.MeanError, want)
	}
	if k := scores[at("koppula-w")]; at("ayala-e0-ll") > at("koppula-w") || len(k.Pairs) != 3 || k.OutOfRange != 3 {
		t.Errorf("koppula-w: place %d, %+v", at("koppula-w"), k.Pairs)
	}
}
