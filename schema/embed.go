// Package schema is the language of design files, written in CUE.
// The program embeds the very files that stock CUE tools can import.
package schema

import "embed"

//go:generate go run ../internal/generate ..

// ImportPath is how CUE files import the schema.
const ImportPath = "github.com/geocue/geocue/schema"

// Files holds the schema's CUE source.
//
//go:embed *.cue
var Files embed.FS
