package sounding

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/geocue/geocue/internal/units"
)

// A Field is what a column holds. Soil parameters are named as a design names them.
type Field string

// The fields.
const (
	Hole   Field = "hole"
	Sample Field = "sample"
	Depth  Field = "depth"
	Top    Field = "top"
	Bottom Field = "bottom"

	Qc Field = "qc"
	Fs Field = "fs"
	U2 Field = "u2"
	N  Field = "N"

	W                Field = "w"
	LL               Field = "LL"
	PL               Field = "PL"
	PI               Field = "PI"
	E0               Field = "e0"
	UnitWeight       Field = "unitWeight"
	Cu               Field = "cu"
	Cc               Field = "Cc"
	Cr               Field = "Cr"
	Preconsolidation Field = "preconsolidation"
	Vs               Field = "Vs"

	Stress    Field = "stress"
	VoidRatio Field = "e"
	Time      Field = "time"
	Dial      Field = "dial"
	Height    Field = "height"
)

type fieldSpec struct {
	field       Field
	unit        string
	least, most float64 // what is physically possible
	names       string  // English and Spanish headings, besides the field's own name
}

var specs = []fieldSpec{
	{Hole, "", 0, 0, "hole id,borehole,borehole id,boring,bh,location,location id,loca id,sounding,cpt,cpt id,test id,sondeo,pozo,barreno,perforación"},
	{Sample, "", 0, 0, "sample id,sample no,sample ref,specimen,muestra,no muestra,probeta,espécimen"},
	{Depth, "m", -500, 500, "z,penetration,penetration length,penetration depth,test depth,sample depth,scpt dpth,ispt top,profundidad,prof,profundidad media"},
	{Top, "m", -500, 500, "from,depth from,depth top,top depth,de,desde,profundidad inicial,prof inicial"},
	{Bottom, "m", -500, 500, "to,base,depth to,depth bottom,depth base,bottom depth,a,hasta,profundidad final,prof final"},
	{Qc, "kPa", -1000, 200e3, "cone,cone resistance,cone tip resistance,tip resistance,tip,scpt res,resistencia de punta,resistencia por punta,resistencia en punta,resistencia a la punta,resistencia punta,resistencia del cono,resistencia de cono,resistencia de punta del cono,punta"},
	{Fs, "kPa", -500, 5000, "sleeve,sleeve friction,local friction,friction,sleeve resistance,scpt fres,fricción,fricción lateral,fricción local,fricción del fuste,fricción de fuste,fricción por fuste,fricción en el fuste,resistencia por fuste,resistencia lateral,rozamiento lateral,fuste"},
	{U2, "kPa", -900, 20e3, "u,pore pressure,pore water pressure,scpt pwp2,presión de poro,presión de poros,presión intersticial"},
	{N, "", 0, 400, "spt,spt n,n spt,n value,spt n value,n30,blows,blow count,blow counts,n blows,spt blows,spt blow count,ispt nval,golpes,n golpes,n de golpes,núm de golpes,golpes spt,número de golpes,no de golpes,no golpes,num golpes,golpeo"},
	{W, "%", 0, 1500, "wn,wc,mc,ω,water content,natural water content,moisture,moisture content,contenido de agua,contenido natural de agua,contenido de humedad,humedad,humedad natural"},
	{LL, "%", 0, 1500, "wl,liquid limit,límite líquido"},
	{PL, "%", 0, 800, "wp,lp,plastic limit,límite plástico"},
	{PI, "%", 0, 1200, "ip,plasticity index,índice de plasticidad,índice plástico"},
	{E0, "", 0.05, 30, "eo,initial void ratio,relación de vacíos inicial"},
	{UnitWeight, "kN/m3", 5, 35, "γ,gamma,bulk unit weight,density,bulk density,peso volumétrico,peso unitario,peso específico,densidad"},
	{Cu, "kPa", 0, 5000, "su,undrained strength,undrained shear strength,resistencia no drenada,resistencia al corte no drenada,cohesión no drenada"},
	{Cc, "", 0, 30, "compression index,índice de compresión,índice de compresibilidad"},
	{Cr, "", 0, 10, "cs,recompression index,swelling index,índice de recompresión,índice de expansión"},
	{Preconsolidation, "kPa", 0, 50e3, "pc,σp,σpc,σc,sigma p,preconsolidation stress,preconsolidation pressure,preconsolidación,presión de preconsolidación,esfuerzo de preconsolidación,carga de preconsolidación"},
	{Vs, "m/s", 5, 4000, "shear wave velocity,velocidad de onda de corte"},
	{Stress, "kPa", 0, 100e3, "σ,σv,sigma,sigma v,p,pressure,load,vertical stress,effective stress,vertical effective stress,applied stress,esfuerzo,esfuerzo efectivo,esfuerzo vertical,esfuerzo vertical efectivo,presión,carga,tensión"},
	{VoidRatio, "", 0.05, 30, "void ratio,voids ratio,relación de vacíos,índice de poros,índice de huecos"},
	{Time, "s", 0, 1e9, "t,elapsed time,tiempo,tiempo transcurrido"},
	{Dial, "m", -0.2, 0.2, "dial reading,reading,settlement,deformation,displacement,compression,δ,lectura,lectura del micrómetro,micrómetro,deformación,asentamiento"},
	{Height, "m", 0.003, 0.3, "specimen height,h0,altura,altura de la probeta,espesor"},
}

var (
	placeFields = []Field{Hole, Sample, Depth, Top, Bottom}
	// IndexFields lists what a laboratory table may hold.
	IndexFields = []Field{W, LL, PL, PI, E0, UnitWeight, Cu, Cc, Cr, Preconsolidation, Vs}

	// kindFields lists the measurements of each kind. A borehole log often has index tests beside N.
	kindFields = map[Kind][]Field{
		Cone:          {Qc, Fs, U2},
		SPT:           append([]Field{N}, IndexFields...),
		Index:         IndexFields,
		Oedometer:     {Stress, VoidRatio, E0},
		Consolidation: {Stress, Time, Dial, Height},
	}
	// requiredFields must all be there. Index tests need any one of theirs.
	requiredFields = map[Kind][]Field{Cone: {Qc}, SPT: {N}, Oedometer: {Stress, VoidRatio}, Consolidation: {Time, Dial}}

	fieldByName = indexNames()
)

func indexNames() map[string]Field {
	index := map[string]Field{}
	for _, s := range specs {
		for name := range strings.SplitSeq(string(s.field)+","+s.names, ",") {
			index[fold(name)] = s.field
		}
	}
	return index
}

// ParseField returns the field of that name, in any case.
func ParseField(name string) (Field, error) {
	var all []string
	for _, s := range specs {
		if strings.EqualFold(name, string(s.field)) {
			return s.field, nil
		}
		all = append(all, string(s.field))
	}
	return "", fmt.Errorf("unknown column %q; the columns are %s", name, strings.Join(all, ", "))
}

func (f Field) spec() fieldSpec {
	return specs[slices.IndexFunc(specs, func(s fieldSpec) bool { return s.field == f })]
}

// Unit returns the unit of the field's values once read.
func (f Field) Unit() string { return f.spec().unit }

func (f Field) isText() bool { return f == Hole || f == Sample }

// isLaboratory tells the kinds whose rows belong to specimens, and keep the order of the test.
func (k Kind) isLaboratory() bool { return k == Oedometer || k == Consolidation }

// fold keeps the letters and digits of a name, in lower case and without accents.
func fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(name))
}

// unitSpellings mends what headings do to a unit's atoms: capitals, plurals and Spanish.
var unitSpellings = func() map[string]string {
	index := map[string]string{
		"metre": "m", "metres": "m", "meter": "m", "meters": "m", "metros": "m", "mts": "m", "feet": "ft", "pies": "ft",
		"seg": "s", "seconds": "s", "segundos": "s", "minutes": "min", "mins": "min", "minutos": "min", "horas": "h",
	}
	for _, atom := range units.Atoms {
		for _, name := range atom.Names {
			index[strings.ToLower(name)] = name
		}
	}
	return index
}()

// isNoUnit reports the ways of writing that a number has no unit.
func isNoUnit(text string) bool {
	switch name := fold(text); name {
	case "", "1", "adim", "adimensional", "none":
		return !strings.Contains(text, "%")
	default:
		return strings.HasPrefix(name, "blows") || strings.HasPrefix(name, "golpes")
	}
}

func parseUnit(text string) (units.Unit, error) {
	text = strings.ReplaceAll(norm.NFKC.String(strings.TrimSpace(text)), "_", "/")
	if name, ok := unitSpellings[strings.ToLower(strings.ReplaceAll(text, " ", ""))]; ok {
		text = name // "K Pa"
	}
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if name, ok := unitSpellings[strings.ToLower(word)]; ok {
			text = strings.Replace(text, word, name, 1)
		}
	}
	if strings.HasPrefix(text, "ton/ft") {
		return units.Unit{}, units.UnknownUnitError{Unit: text} // a short ton, not the tonne of ton/m2
	}
	return units.ParseUnit(text)
}

// factor converts from a file's unit to the field's.
func (f Field) factor(unit string) (float64, bool) {
	switch base := f.Unit(); {
	case base == "%" && strings.TrimSpace(unit) == "fraction":
		return 100, true
	case base == "":
		return 1, isNoUnit(unit)
	default:
		from, err := parseUnit(unit)
		to, _ := units.ParseUnit(base)
		return from.Factor / to.Factor, err == nil && from.Dimension == to.Dimension
	}
}
