package formula

import "strings"

// Substitute returns the tokens with each Symbol and Quantity replaced by the Number or Quantity that show gives for it.
// It adds parentheses where a sign or a unit would otherwise change the meaning.
func (f Formula) Substitute(show func(Token) Token) []Token {
	markAt := func(i int) string {
		if i < 0 || i >= len(f.Tokens) || f.Tokens[i].Kind != Mark {
			return ""
		}
		return f.Tokens[i].Text
	}
	var tokens []Token
	for i, token := range f.Tokens {
		if token.Kind != Symbol && token.Kind != Quantity {
			tokens = append(tokens, token)
			continue
		}
		token = show(token)
		before, after := markAt(i-1), markAt(i+1)
		negative := strings.HasPrefix(token.Text, "-")
		if (negative || token.Kind == Quantity) && after == "^" ||
			negative && before != "" && before != "(" && before != "," ||
			strings.ContainsAny(token.Unit, "*/") && before == "/" {
			tokens = append(tokens, Token{Kind: Mark, Text: "("}, token, Token{Kind: Mark, Text: ")"})
		} else {
			tokens = append(tokens, token)
		}
	}
	return tokens
}

// Spaced returns the text of token i with the spaces that go around it.
func Spaced(tokens []Token, i int) string {
	token := tokens[i]
	switch sign := i == 0 || tokens[i-1].Kind == Mark && tokens[i-1].Text != ")"; {
	case token.Kind != Mark:
	case token.Text == ",":
		return ", "
	case strings.Contains("+-*/", token.Text) && !sign:
		return " " + token.Text + " "
	}
	return token.Text
}

// Text writes tokens as plain text.
func Text(tokens []Token) string {
	var text strings.Builder
	for i := range tokens {
		text.WriteString(Spaced(tokens, i))
	}
	return text.String()
}
