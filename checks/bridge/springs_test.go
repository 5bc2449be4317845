package bridge

import (
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

// The values are those of Fernández Zenteno (2019), section 4.4 and tables 4.2 to 4.4, in tf and m.
func TestPublishedSprings(t *testing.T) {
	outcome := jaltepec(t)
	for _, row := range []struct {
		method, stage string
		want          map[string]float64
	}{
		{"ntc", "scour-0", map[string]float64{"slideAcross": 78549, "vertical": 80379, "rockAcross": 308282, "rockAlong": 1717845}},
		{"pais-kausel", "scour-0", map[string]float64{"vertical": 83813, "slideAcross": 101058, "slideAlong": 88734, "rockAlong": 2831105}},
		{"pais-kausel", "scour-200", map[string]float64{"vertical": 66693, "slideAcross": 73824, "slideAlong": 64821, "rockAlong": 1687469}},
		{"pais-kausel", "scour-400", map[string]float64{"vertical": 43593, "rockAcross": 59677, "rockAlong": 559824, "torsion": 484919}},
		{"pais-kausel", "undermined-50", map[string]float64{"vertical": 28415, "slideAcross": 23745, "slideAlong": 22113, "rockAcross": 31377, "rockAlong": 106908, "torsion": 97546}},
		{"gazetas", "scour-0", map[string]float64{"rockAcross": 850091, "rockAlong": 5270326, "torsion": 3624029}},
		{"gazetas", "undermined-50", map[string]float64{"vertical": 27497, "slideAcross": 23338, "slideAlong": 21770, "rockAcross": 28722, "rockAlong": 105655, "torsion": 98576}},
	} {
		for name, want := range row.want {
			outcome.One("pier", "springs", row.method, row.stage).Near(name, want*tf, printed)
		}
	}
	outcome.One("pier", "springs", "ntc", "scour-0").Noted(checks.Warning, "range", "embedment")
}

const pad = `structures: pad: {kind: "footing", width: "1 m", length: "2 m", depth: "0 m", loads: dead: {action: "permanent", vertical: "1 kN"}, checks: springs: method: ["ntc", "gazetas", "pais-kausel"]}
structures: pier:`

func TestAxesSwapWhenTheSupportIsShort(t *testing.T) {
	outcome := run(t, "structures: pier:", pad, `to: "40 m"`, `to: "2000 m"`, `scour: "2 m"`, `scour: "12 m", undermine: "8.2 m"`,
		"checks: {}", `checks: springs: method: ["ntc", "gazetas", "pais-kausel"]`)
	for _, method := range []string{"ntc", "gazetas", "pais-kausel"} {
		turned, pier := outcome.One("pad", "springs", method), outcome.One("pier", "springs", method, "second")
		for mine, its := range map[string]string{"vertical": "vertical", "slideAcross": "slideAlong", "slideAlong": "slideAcross", "rockAcross": "rockAlong", "rockAlong": "rockAcross"} {
			pier.Near(mine, turned.Number(its), printed)
		}
		if pier.Number("rockAcross") < 2*pier.Number("rockAlong") {
			t.Errorf("%s: a support 2 m across and 1 m along must be much stiffer across", method)
		}
	}
}

func TestDiscOnAHalfSpace(t *testing.T) {
	outcome := run(t, "structures: pier:", pad, `width: "1 m", length: "2 m"`, `shape: "circle", width: "2 m"`, `to: "40 m"`, `to: "2000 m"`)
	const g, nu = 60000, 0.3
	for method, within := range map[string]float64{"pais-kausel": 1e-12, "ntc": 0.001, "gazetas": 0.15} { // Gazetas states 15 %
		outcome.One("pad", "springs", method).Near("vertical", 4*g/(1-nu), within).Near("slideAlong", 8*g/(2-nu), within).Near("rockAcross", 8*g/(3*(1-nu)), within)
	}
}

func TestSanchezFactors(t *testing.T) {
	// D/R is 4/2.42010 for the area and 4/1.67168 for rocking across.
	jaltepec(t, `springs: {`, `springs: {embedment: "sanchez", `).One("pier", "springs", "ntc", "scour-0").
		Near("eta[vertical]", 1.68427, printed).Near("eta[slideAcross]", 2.53630, printed).Near("eta[rockAcross]", 7.6118, printed)
}

func TestShearModulus(t *testing.T) {
	run(t, `G: "60 MPa"`, `Vs: "200 m/s"`).One("pier", "springs", "first").Near("G", 81577.3, printed).Noted(checks.Derived, "Vs")
	outcome := run(t, `G: "60 MPa", `, "")
	checktest.Says(t, outcome.Diagnostics, model.Error, 3, "soils.sand.G", "springs")
	for _, check := range []string{"springs", "period", "drift"} {
		outcome.One("pier", check, "first").Is(checks.Error)
	}
	outcome.One("pier", "critical-scour").Is(checks.Error)
}

func TestSpringsThatDoNotApply(t *testing.T) {
	run(t, "structures: pier:", pad, `width: "1 m", length: "2 m"`, `shape: "strip", width: "2 m"`, `"1 kN"`, `"1 kN/m"`).One("pad", "springs", "ntc").Is(checks.Error, "length")
	run(t, "water:", `firmDepth: "12 m", water:`, "checks: {}", `checks: springs: method: "ntc"`).One("pier", "drift", "first").Is(checks.Error, "firm ground")
}
