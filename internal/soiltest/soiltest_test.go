package soiltest

import (
	"math"
	"testing"

	"github.com/geocue/geocue/internal/material"
)

const degree = math.Pi / 180

var (
	denseSand = material.HardeningSoil{
		Strength: material.Strength{Cohesion: 1, Friction: 38 * degree, Dilatancy: 6 * degree},
		E50:      105e3, Eoed: 105e3, Eur: 315e3, Power: 0.55, Reference: 100, Poisson: 0.2, FailureRatio: 0.9, K0nc: 0.384,
	}
	lakeClay = material.HardeningSoil{
		Strength: material.Strength{Cohesion: 1, Friction: 40 * degree},
		E50:      2100, Eoed: 1850, Eur: 5600, Power: 1, Reference: 100, Poisson: 0.2, FailureRatio: 0.9, K0nc: 0.357,
	}
	plasticClay = material.HardeningSoil{
		Strength: material.Strength{Friction: 25 * degree},
		E50:      4000, Eoed: 2000, Eur: 16000, Power: 1, Reference: 100, Poisson: 0.2, FailureRatio: 0.9, K0nc: 0.577,
	}
	softClay = material.SoftSoil{Strength: material.Strength{Friction: 30 * degree}, Lambda: 0.1, Kappa: 0.02, Poisson: 0.15, K0nc: 0.5}
)

func must(m material.Material, err error) material.Material {
	if err != nil {
		panic(err)
	}
	return m
}

func run(t *testing.T, test Test) []Reading {
	t.Helper()
	readings, err := test.Run()
	if err != nil {
		t.Fatal(err)
	}
	return readings
}

func last(readings []Reading) Reading { return readings[len(readings)-1] }

func within(t *testing.T, what string, got, want, share float64) {
	t.Helper()
	t.Logf("%s = %.6g, expected %.6g", what, got, want)
	if !(math.Abs(got-want) <= share*math.Abs(want)) {
		t.Errorf("%s is not within %g %%", what, 100*share)
	}
}

// around returns the two readings between which a quantity first reaches a value.
func around(readings []Reading, quantity func(Reading) float64, value float64) (a, b Reading) {
	i := 1
	for i < len(readings)-1 && quantity(readings[i]) < value {
		i++
	}
	return readings[i-1], readings[i]
}

func secantAt(readings []Reading, q float64) float64 {
	a, b := around(readings, func(r Reading) float64 { return r.Q }, q)
	return q / (a.AxialStrain + (b.AxialStrain-a.AxialStrain)*(q-a.Q)/(b.Q-a.Q))
}

func TestHardeningSoilTriaxial(t *testing.T) {
	for _, ocr := range []float64{1, 10} {
		readings := run(t, Test{Kind: TriaxialDrained, Material: must(material.NewHardeningSoil(denseSand)),
			Past: material.Past{OCR: ocr}, Confining: 200, Strains: Strains(200, 0.1)})
		end, before := last(readings), readings[len(readings)-2]
		within(t, "qf", end.Q, 644.8, 0.001)
		within(t, "secant at qf/2", secantAt(readings, 644.8/2), 153.2e3, 0.02)
		sin := math.Sin(6 * degree)
		within(t, "dilation", (end.VolumetricStrain-before.VolumetricStrain)/(end.AxialStrain-before.AxialStrain), -2*sin/(1-sin), 0.001)
	}
}

func TestHardeningSoilGivesBackItsStiffnesses(t *testing.T) {
	for _, p := range []material.HardeningSoil{denseSand, lakeClay, plasticClay} {
		m := must(material.NewHardeningSoil(p))
		shift, sin := p.Cohesion/math.Tan(p.Friction), math.Sin(p.Friction)
		readings := run(t, Test{Kind: Oedometer, Material: m, Confining: 20, K0: p.K0nc, Strains: Strains(600, 400/p.Eoed)})
		for _, stress := range []float64{100, 400} {
			a, b := around(readings, Reading.Axial, stress)
			want := p.Eoed * math.Pow(((a.Axial()+b.Axial())/2+shift)/(100+shift), p.Power)
			within(t, "Eoed", (b.Axial()-a.Axial())/(b.AxialStrain-a.AxialStrain), want, 0.02)
			within(t, "K0nc", b.Radial()/b.Axial(), p.K0nc, 0.02)
		}
		half := (100 + shift) * sin / (1 - sin)
		strains := Strains(100, 2*half/p.E50)
		readings = run(t, Test{Kind: TriaxialDrained, Material: m, Confining: 100, Strains: append(strains, 0.9*strains[99])})
		within(t, "E50", secantAt(readings, half), p.E50, 0.02)
		within(t, "Eur", (readings[100].Q-readings[101].Q)/(0.1*strains[99]), p.Eur, 0.001)
	}
}

func TestSoftSoilOedometer(t *testing.T) {
	within(t, "M", softClay.CapSlope(), 1.5886, 1e-4)
	readings := run(t, Test{Kind: Oedometer, Material: must(material.NewSoftSoil(softClay)), Confining: 50, K0: 0.5, Strains: []float64{0.2, 0.195}})
	loaded, unloaded := readings[1], readings[2]
	within(t, "λ*", 0.2/math.Log(loaded.Axial()/50), 0.1, 0.02)
	within(t, "K0nc", loaded.Radial()/loaded.Axial(), 0.5, 0.02)
	within(t, "κ*", 0.005/math.Log(loaded.P/unloaded.P), 0.02, 0.02)
}

// With no change of volume the path is p/p0 = (1 + η²/M²)^−(1 − κ*/λ*), and it ends at η = 1.2.
func TestSoftSoilUndrainedStrength(t *testing.T) {
	end := last(run(t, Test{Kind: TriaxialUndrained, Material: must(material.NewSoftSoil(softClay)), Confining: 100, Strains: Strains(50, 0.2)}))
	p := 100 * math.Pow(1+1.2*1.2/(1.5886*1.5886), -0.8)
	within(t, "q", end.Q, 1.2*p, 0.002)
	within(t, "u", end.U, 100+0.4*p-p, 0.002)
}

func TestMohrCoulombUndrained(t *testing.T) {
	effective := material.NewMohrCoulomb(material.NewElastic(1e4, 0.3), material.Strength{Friction: 30 * degree})
	end := last(run(t, Test{Kind: TriaxialUndrained, Material: effective, Confining: 100, Strains: []float64{0.2}}))
	within(t, "q in effective stress", end.Q, 120, 1e-9)
	within(t, "u", end.U, 40, 1e-9)
	total := material.NewMohrCoulomb(material.NewElastic(1e4, 0.495), material.Strength{Cohesion: 38})
	end = last(run(t, Test{Kind: TriaxialUndrained, Material: total, TotalStress: true, Confining: 100, Strains: []float64{0.2}}))
	within(t, "q in total stress", end.Q, 76, 1e-9)
}

func TestCurvesDoNotDependOnTheStep(t *testing.T) {
	for _, m := range []material.Material{
		must(material.NewSoftSoil(softClay)), must(material.NewHardeningSoil(lakeClay)), must(material.NewHardeningSoil(plasticClay)),
		must(material.NewHardeningSoil(denseSand)), must(material.NewSmallStrain(lakeClay, 4970, 0.0085)), must(material.NewSmallStrain(denseSand, 400e3, 1e-4)),
	} {
		for _, kind := range Kinds() {
			test := Test{Kind: kind, Material: m, Confining: 100, K0: 0.55, Strains: Strains(20, 0.1)}
			coarse := run(t, test)
			test.Strains = Strains(400, 0.1)
			fine := run(t, test)
			for i, r := range coarse[1:] {
				if f := fine[20*(i+1)]; math.Abs(r.Q/f.Q-1) > 0.02 || math.Abs(r.P/f.P-1) > 0.02 {
					t.Errorf("%T, %s: %+v in 20 steps, %+v in 400", m, kind, r, f)
				}
			}
		}
	}
}

// In undrained compression q = 3G ε1 and γ = √3 ε1.
func TestSmallStrainDegradesAndRecovers(t *testing.T) {
	const g0, gamma07, gur = 400e3, 1e-4, 315e3 / 2.4
	p := denseSand
	p.Power, p.Eoed = 0, 150e3
	axial := gamma07 / math.Sqrt(3)
	m := must(material.NewSmallStrain(p, g0, gamma07))
	readings := run(t, Test{Kind: TriaxialUndrained, Material: m, Confining: 1000,
		Strains: []float64{axial / 1000, 30 * axial, 29.99 * axial, 28 * axial, 24 * axial, 23 * axial}})
	modulus := func(i, j int) float64 {
		return (readings[j].Q - readings[i].Q) / (readings[j].AxialStrain - readings[i].AxialStrain) / 3
	}
	within(t, "G at first", modulus(0, 1), g0, 0.02)
	within(t, "G on reversal", modulus(2, 3), g0, 0.001)
	within(t, "secant G over 2 γ0.7 of unloading", modulus(2, 4), 0.722*g0, 0.01)
	within(t, "G past the cut-off", modulus(5, 6), gur, 0.001)
}

func TestUnconfinedCompression(t *testing.T) {
	m := material.NewMohrCoulomb(material.NewElastic(1e4, 0.3), material.Strength{Cohesion: 20, Friction: 30 * degree})
	end := last(run(t, Test{Kind: TriaxialDrained, Material: m, Strains: Strains(20, 0.2)}))
	within(t, "q", end.Q, 40*math.Sqrt(3), 1e-6)
	within(t, "volumetric strain", end.VolumetricStrain, 0.4*end.Q/1e4, 1e-6)
}
