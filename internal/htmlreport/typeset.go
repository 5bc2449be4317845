package htmlreport

import (
	"html/template"
	"strings"
	"unicode"

	"github.com/geocue/geocue/internal/formula"
	"github.com/geocue/geocue/internal/units"
)

func escape(text string) template.HTML { return template.HTML(template.HTMLEscapeString(text)) }

// quantity keeps a number and its unit on one line.
func quantity(text string) template.HTML {
	return escape(strings.NewReplacer(" deg", "°", " = ", " = ", " ", "\u00a0", "-", "−").Replace(units.Typeset(text)))
}

const greek = "alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ rho ρ sigma σ tau τ phi φ psi ψ omega ω"

// greekLetter splits a name such as gammaW into γ and W.
func greekLetter(name string) (letter, rest string, ok bool) {
	for pairs := greek; pairs != ""; {
		var spelt string
		spelt, pairs, _ = strings.Cut(pairs, " ")
		letter, pairs, _ = strings.Cut(pairs, " ")
		if rest, ok = strings.CutPrefix(name, spelt); ok && (rest == "" || !unicode.IsLower(rune(rest[0]))) {
			return letter, rest, true
		}
	}
	return "", "", false
}

// symbol sets a symbol such as gamma[clay] with its Greek letter and its subscript.
func (w *writer) symbol(text string) template.HTML {
	name, index, _ := strings.Cut(strings.TrimSuffix(text, "]"), "[")
	if index != "" && !w.words.Named(index) {
		index = w.words.Symbol(index)
	}
	if letter, rest, ok := greekLetter(name); ok {
		name, index = letter, strings.Trim(w.words.Symbol(rest)+","+index, ",")
	} else {
		name = w.words.Symbol(name)
	}
	if index == "" {
		return "<var>" + escape(name) + "</var>"
	}
	return "<var>" + escape(name) + "<sub>" + escape(index) + "</sub></var>"
}

// formula sets tokens with their exponents raised.
func (w *writer) formula(tokens []formula.Token) template.HTML {
	var out template.HTML
	for i := 0; i < len(tokens); i++ {
		switch token := tokens[i]; {
		case token.Kind == formula.Symbol:
			out += w.symbol(token.Text)
		case token.Text == "^":
			end := operandEnd(tokens, i+1)
			out += "<sup>" + w.formula(tokens[i+1:end]) + "</sup>"
			i = end - 1
		case token.Text == "pi":
			out += "π"
		case token.Text == "sqrt":
			out += "√"
		case token.Kind == formula.Mark:
			out += escape(strings.Replace(strings.Replace(formula.Spaced(tokens, i), "*", "×", 1), "-", "−", 1))
		default:
			out += quantity(token.Text)
		}
	}
	return out
}

// operandEnd returns the index after the exponent that starts at a token.
func operandEnd(tokens []formula.Token, start int) int {
	depth := 0
	for i := start; i < len(tokens); i++ {
		switch token := tokens[i]; {
		case token.Text == "(":
			depth++
		case token.Text == ")":
			depth--
		case token.Kind == formula.Mark, token.Kind == formula.Function:
			continue
		}
		if depth == 0 && (i+1 == len(tokens) || tokens[i+1].Text != "^") {
			return i + 1
		}
	}
	return len(tokens)
}
