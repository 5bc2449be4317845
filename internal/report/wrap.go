package report

import "github.com/geocue/geocue/internal/textfile"

// Wrap returns a paragraph that fits [Width] and cannot steer a terminal.
func Wrap(text string) string { return wrap(textfile.OneLine(text), Width, "    ") }
