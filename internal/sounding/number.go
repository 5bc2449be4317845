package sounding

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// A mark is a decimal mark; zero when it is not known.
type mark byte

const (
	point mark = '.'
	comma mark = ','
)

func (m mark) other() mark { return point + comma - m }

// plain turns typographic digits, signs and spaces into ASCII.
func plain(text string) string {
	for i := range len(text) {
		if text[i] >= 0x80 {
			return strings.ReplaceAll(norm.NFKC.String(text), "−", "-")
		}
	}
	return text
}

// markOf tells a number's decimal mark. It is unsure of "1,234", where the mark could part thousands.
func markOf(text string) (m mark, sure bool) {
	last := len(text) - 1
	for last >= 0 && text[last] != '.' && text[last] != ',' {
		last--
	}
	if last < 0 {
		return 0, true
	}
	m = mark(text[last])
	whole, rest := strings.TrimPrefix(strings.TrimPrefix(text[:last], "+"), "-"), text[last+1:]
	if strings.IndexByte(whole, byte(m)) >= 0 {
		return m.other(), true
	}
	return m, len(rest) != 3 || len(whole) == 0 || len(whole) > 3 || whole[0] == '0' || !isDigits(whole) || !isDigits(rest)
}

func isDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return true
}

var grouped = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}([., ']\d{3})+$`)

// parseNumber reads a finite decimal number. The file's mark decides only what the number itself leaves open.
func parseNumber(text string, fileMark mark) (float64, bool) {
	if v, ok := parseShort(text, fileMark); ok {
		return v, true
	}
	text = plain(text)
	m, sure := markOf(text)
	if !sure {
		m = fileMark
	}
	whole, rest, marked := text, "", false
	if m != 0 {
		whole, rest, marked = strings.Cut(text, string(rune(m)))
	}
	if strings.ContainsAny(whole, "., '") {
		if !grouped.MatchString(whole) {
			return 0, false
		}
		whole = strings.Map(func(r rune) rune {
			if strings.ContainsRune("., '", r) {
				return -1
			}
			return r
		}, whole)
		text = whole + "." + rest
	} else if marked && m == comma {
		text = whole + "." + rest
	}
	v, err := strconv.ParseFloat(text, 64)
	return v, err == nil && !math.IsNaN(v) && !math.IsInf(v, 0) && !strings.ContainsAny(text, "xX_")
}

// parseShort reads the usual cell, a few digits around the file's mark. With under 16 digits both
// sides of the division are exact, so it rounds as strconv does.
func parseShort(text string, m mark) (float64, bool) {
	digits, negative := strings.CutPrefix(text, "-")
	if digits == "" || len(digits) > 15 {
		return 0, false
	}
	whole, decimals := 0, 0
	for i := range len(digits) {
		switch c := digits[i]; {
		case c >= '0' && c <= '9':
			whole = 10*whole + int(c-'0')
		case mark(c) == m && decimals == 0 && i < len(digits)-1:
			decimals = len(digits) - 1 - i
		default:
			return 0, false
		}
	}
	v := float64(whole) / math.Pow10(decimals)
	if negative {
		v = -v
	}
	return v, true
}

// isBlank reports the words that stand for no value.
func isBlank(text string) bool {
	switch strings.ToLower(text) {
	case "", "-", "--", "---", "–", "—", "na", "n/a", "n.a.", "#n/a", "#n/d", "nan", "null", "none", "nd", "n.d.", "s/d", "np", "n.p.":
		return true
	}
	return false
}

// isSummary reports the labels of the rows that people add under a table.
func isSummary(label string) bool {
	if label == "" || label[0] < 'A' || len(label) > 20 {
		return false
	}
	switch fold(label) {
	case "total", "totals", "totales", "sum", "suma", "mean", "average", "avg", "promedio", "media", "median", "mediana",
		"min", "minimum", "minimo", "max", "maximum", "maximo", "stdev", "desviacion":
		return true
	}
	return false
}

// isNines reports the numbers that loggers write for no value: 999, -9999, -999.99, -999.25, -32768 and the like.
func isNines(v float64) bool {
	size := math.Abs(v)
	if size < 999 || size != 32768 && math.Mod(size, 1000) < 999 {
		return false
	}
	whole, rest := math.Modf(size)
	digits := math.Round(math.Log10(whole + 1))
	return size == 32768 || whole+1 == math.Pow(10, digits) && (rest == 0 || rest == 0.25 || rest > 0.89)
}

var (
	beyond     = regexp.MustCompile(`^(?:>=?|≥|\+) *(\d+)$|^(\d+) *\+$`)
	partial    = regexp.MustCompile(`^(\d+) *(?:/|for|en) *(\d+(?:[.,]\d+)?) *(cm|mm|in|"|'')?$`)
	increments = regexp.MustCompile(`^\d+ *[-/] *(\d+) *[-/] *(\d+)$`)
)

// parseBlows reads a blow count that is not a plain number. A refusal counts as the blows given, never extrapolated.
func parseBlows(text string) (n float64, refusal, ok bool) {
	const drive = 30 // cm
	text = strings.ToLower(plain(text))
	number := func(s string) float64 { v, _ := parseNumber(s, comma); return v }
	switch fold(text) {
	case "woh", "wor", "wh", "ph", "pm", "pp": // it sank under the weight of the hammer or the rods
		return 0, false, true
	}
	if m := beyond.FindStringSubmatch(text); m != nil {
		return number(m[1] + m[2]), true, true
	}
	if m := increments.FindStringSubmatch(text); m != nil {
		return number(m[1]) + number(m[2]), false, true
	}
	m := partial.FindStringSubmatch(text)
	if m == nil {
		return 0, false, false
	}
	blows, length := number(m[1]), number(m[2])
	switch m[3] {
	case "mm":
		length /= 10
	case "in", `"`, "''":
		length *= 2.54
	case "":
		if blows >= 25 { // no one drives past 30 cm at that rate, so "50/75" is in mm
			return blows, true, true
		}
	}
	if length >= drive {
		return blows * drive / length, false, true
	}
	return blows, true, true
}

// tidy drops the last bits of a conversion, so that 280 cm and 2.8 m are the same depth.
func tidy(v float64) float64 {
	if size := math.Abs(v); size >= 1e-3 && size < 1e6 {
		return math.Round(v*1e9) / 1e9
	}
	return v
}
