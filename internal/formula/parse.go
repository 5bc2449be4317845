package formula

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/geocue/geocue/internal/units"
)

// Parse reads an expression. It reports false for one that is words.
func Parse(text string) (Formula, bool) {
	var p parser
	for text = strings.TrimSpace(text); text != ""; {
		token, length := scan(text)
		if length == 0 {
			return Formula{}, false
		}
		p.tokens, text = append(p.tokens, token), strings.TrimLeft(text[length:], " ")
	}
	root := p.sum()
	if p.failed || p.next < len(p.tokens) {
		return Formula{}, false
	}
	return Formula{p.tokens, root}, true
}

// scan returns the token that starts text and its length, which is 0 if there is none.
func scan(text string) (Token, int) {
	if token, length := scanQuantity(text); length > 0 {
		return token, length
	}
	if strings.IndexByte("+-*/^(),", text[0]) >= 0 {
		return Token{Kind: Mark, Text: text[:1]}, 1
	}
	if length := numberLength(text); length > 0 {
		value, err := strconv.ParseFloat(text[:length], 64)
		if err != nil {
			return Token{}, 0
		}
		return Token{Kind: Number, Text: text[:length], Value: value}, length
	}
	length := span(text, func(b byte) bool { return isLetter(b) || isDigit(b) })
	word, rest := text[:length], text[length:]
	switch {
	case length > 0 && strings.HasPrefix(rest, "["):
		length += strings.IndexByte(rest, ']') + 1
	case strings.HasPrefix(rest, "(") && (unary[word] != nil || binary[word] != nil):
		return Token{Kind: Function, Text: word}, length
	case word == "pi":
		return Token{Kind: Number, Text: word, Value: math.Pi}, length
	}
	return Token{Kind: Symbol, Text: text[:length]}, length
}

func scanQuantity(text string) (Token, int) {
	if text[0] != '(' {
		return Token{}, 0
	}
	inner, _, closed := strings.Cut(text[1:], ")")
	number, unit, _ := strings.Cut(inner, " ")
	if !closed || numberLength(strings.TrimPrefix(number, "-")) == 0 || unit == "" || strings.Contains(unit, " ") {
		return Token{}, 0
	}
	quantity, err := units.Parse(inner)
	if err != nil {
		return Token{}, 0
	}
	return Token{Kind: Quantity, Text: inner, Value: quantity.Value, Unit: unit}, len(inner) + 2
}

func numberLength(text string) int {
	length := span(text, func(b byte) bool { return isDigit(b) || b == '.' })
	if exponent, ok := strings.CutPrefix(text[length:], "e"); ok && length > 0 {
		unsigned := strings.TrimLeft(exponent, "+-")
		if digits := span(unsigned, isDigit); digits > 0 {
			return len(text) - len(unsigned) + digits
		}
	}
	return length
}

func span(text string, within func(byte) bool) int {
	length := 0
	for length < len(text) && within(text[length]) {
		length++
	}
	return length
}

func isDigit(b byte) bool  { return b >= '0' && b <= '9' }
func isLetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' || b == '_' }

// A parser descends through sums, products, signs and powers. Once it has failed, its nodes must not be called.
type parser struct {
	tokens []Token
	next   int
	failed bool
}

// take passes over the next token if it is one of the marks, and returns it.
func (p *parser) take(marks ...string) string {
	if p.next == len(p.tokens) || p.tokens[p.next].Kind != Mark || !slices.Contains(marks, p.tokens[p.next].Text) {
		return ""
	}
	p.next++
	return p.tokens[p.next-1].Text
}

func (p *parser) expect(mark string) {
	if p.take(mark) == "" {
		p.failed = true
	}
}

func join(operator string, left, right node) node {
	apply := binary[operator]
	return func(operand func(Token) float64) float64 { return apply(left(operand), right(operand)) }
}

func (p *parser) chain(part func() node, operators ...string) node {
	left := part()
	for operator := p.take(operators...); operator != ""; operator = p.take(operators...) {
		left = join(operator, left, part())
	}
	return left
}

func (p *parser) sum() node     { return p.chain(p.product, "+", "-") }
func (p *parser) product() node { return p.chain(p.signed, "*", "/") }

func (p *parser) signed() node {
	if p.take("-") != "" {
		inner := p.signed()
		return func(operand func(Token) float64) float64 { return -inner(operand) }
	}
	base := p.atom()
	if p.take("^") != "" {
		return join("^", base, p.signed())
	}
	return base
}

func (p *parser) atom() node {
	if p.take("(") != "" {
		defer p.expect(")")
		return p.sum()
	}
	if p.next == len(p.tokens) || p.tokens[p.next].Kind == Mark {
		p.failed = true
		return nil
	}
	token := p.tokens[p.next]
	p.next++
	switch token.Kind {
	case Function:
		return p.call(token.Text)
	case Number:
		return func(func(Token) float64) float64 { return token.Value }
	}
	return func(operand func(Token) float64) float64 { return operand(token) }
}

func (p *parser) call(name string) node {
	p.expect("(")
	defer p.expect(")")
	argument := p.sum()
	if apply := unary[name]; apply != nil {
		return func(operand func(Token) float64) float64 { return apply(argument(operand)) }
	}
	for p.take(",") != "" {
		argument = join(name, argument, p.sum())
	}
	return argument
}
