// Generate writes the files that derive from others: the units of the schema and the reference pages.
// Its argument is the root of the repository.
package main

import (
	"errors"
	"log"
	"os"
	"path/filepath"

	"github.com/geocue/geocue/internal/textfile"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: generate ROOT")
	}
	files, err := generated()
	if err != nil {
		log.Fatal(err)
	}
	for name, content := range files {
		if err := textfile.WriteAtomic(filepath.Join(os.Args[1], name), content); err != nil {
			log.Fatal(err)
		}
	}
}

// generated returns the content of every generated file, by its path from the root.
func generated() (map[string][]byte, error) {
	units, err := unitsSchema()
	codes, codesErr := codesPage()
	return map[string][]byte{
		"schema/units.cue":         units,
		"docs/reference/fields.md": fieldsPage(),
		"docs/reference/checks.md": checksPage(),
		"docs/reference/units.md":  unitsPage(),
		"docs/reference/codes.md":  codes,
	}, errors.Join(err, codesErr)
}
