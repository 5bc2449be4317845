package soiltest

import (
	"bytes"
	"encoding/xml"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/geocue/geocue/internal/material"
)

func TestLaboratoryFilesReadAlike(t *testing.T) {
	for _, content := range []string{
		"axialStrain,q\n0.015,98.0665\n",
		"\ufeffAxial strain (%);q [kgf/cm2];note\r\n1,5;1;x\r\n;;\r\n",
		"Triaxial 12\n\nq (MPa)\taxial_strain\n0.0980665\t1.5e-2\n",
	} {
		lab, err := ReadLaboratory([]byte(content))
		if err != nil {
			t.Fatalf("%q: %v", content, err)
		}
		within(t, "strain", lab.Readings[0].AxialStrain, 0.015, 1e-12)
		within(t, "q", lab.Readings[0].Q, 98.0665, 1e-12)
		if !math.IsNaN(lab.Readings[0].U) {
			t.Errorf("%q: u was not measured but is %g", content, lab.Readings[0].U)
		}
	}
}

func TestLaboratoryRefusals(t *testing.T) {
	for content, want := range map[string]string{
		"":                                "headings",
		"strain,stress\n1,2":              "headings",
		"axialStrain,q\n":                 "no readings",
		"axialStrain,q\n0,0\n2.5,40":      "line 3: a strain of 2.5",
		"axialStrain,q\n0.1,NaN":          "line 2: q",
		"axialStrain,q (m)\n0.1,2":        "not one of stress",
		"axialStrain,q,q\n0.1,2,3":        "two columns",
		"axialStrain,q\n0,1,2,5":          "line 2",
		"axialStrain;q\n0,1;2\n0,2;1.500": "line 3: \"1.500\"",
	} {
		if _, err := ReadLaboratory([]byte(content)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}

func TestPlotsAreWellFormedAndKeepTextAsText(t *testing.T) {
	for _, kind := range Kinds() {
		for _, confining := range []float64{0, 100} {
			test := Test{Kind: kind, Material: must(material.NewSoftSoil(softClay)), Confining: confining, K0: 0.5, Strains: Strains(20, 0.1)}
			readings := run(t, test)
			lab, err := ReadLaboratory(CSV(readings))
			if err != nil {
				t.Fatal(err)
			}
			svg, err := test.SVG("<script>&\x01", readings, lab)
			for decoder := xml.NewDecoder(bytes.NewReader(svg)); err == nil; {
				_, err = decoder.Token()
			}
			if err != io.EOF || bytes.Contains(svg, []byte("<script")) || bytes.Contains(svg, []byte("NaN")) || !bytes.Contains(svg, []byte(">laboratory<")) {
				t.Errorf("%s at %g kPa: %v in\n%.300s", kind, confining, err, svg)
			}
		}
	}
}
