// Package formula reads the expressions that checks record in their steps.
//
// An expression is arithmetic with + - * / ^ and parentheses, over numbers, pi, functions,
// symbols such as cu[clay], and quantities in parentheses such as (1.2 m). Angles are in degrees.
package formula

import (
	"math"
	"slices"
)

// A Kind is a sort of token.
type Kind int

// The kinds of token.
const (
	Number   Kind = iota // a plain number, or pi
	Quantity             // a number with a unit
	Symbol
	Function
	Mark // an operator, a parenthesis or a comma
)

// A Token is one word of a formula.
type Token struct {
	Kind  Kind
	Text  string  // a Quantity's has no parentheses
	Value float64 // of a Number or a Quantity, in base units
	Unit  string  // of a Quantity, as written
}

// A Formula is a parsed expression.
type Formula struct {
	Tokens []Token
	root   node
}

// A node computes part of a formula from the values of the operands, which it asks for by token.
type node func(operand func(Token) float64) float64

// Evaluate computes the formula. operand gives the value of each Symbol and Quantity.
func (f Formula) Evaluate(operand func(Token) float64) float64 { return f.root(operand) }

// Symbols returns the symbols that the formula uses, in order.
func (f Formula) Symbols() []string {
	var symbols []string
	for _, token := range f.Tokens {
		if token.Kind == Symbol && !slices.Contains(symbols, token.Text) {
			symbols = append(symbols, token.Text)
		}
	}
	return symbols
}

const degree = math.Pi / 180

var unary = map[string]func(float64) float64{
	"sqrt": math.Sqrt, "exp": math.Exp, "ln": math.Log, "log10": math.Log10, "abs": math.Abs, "tanh": math.Tanh,
	"sin":  func(x float64) float64 { return math.Sin(x * degree) },
	"cos":  func(x float64) float64 { return math.Cos(x * degree) },
	"tan":  func(x float64) float64 { return math.Tan(x * degree) },
	"asin": func(x float64) float64 { return math.Asin(x) / degree },
	"acos": func(x float64) float64 { return math.Acos(x) / degree },
	"atan": func(x float64) float64 { return math.Atan(x) / degree },
}

var binary = map[string]func(a, b float64) float64{
	"+": func(a, b float64) float64 { return a + b },
	"-": func(a, b float64) float64 { return a - b },
	"*": func(a, b float64) float64 { return a * b },
	"/": func(a, b float64) float64 { return a / b },
	"^": math.Pow, "min": math.Min, "max": math.Max,
}
