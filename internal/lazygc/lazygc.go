// Package lazygc puts the first garbage collection off until the heap reaches 32 MB, which a small design never does.
// It is a package of its own so that it starts before the libraries whose tables would set off two collections.
package lazygc

import (
	"os"
	"runtime"
	"runtime/debug"
)

func init() {
	if os.Getenv("GOGC") != "" {
		return
	}
	usual := debug.SetGCPercent(800) // the first collection comes at 4 MB for each 100
	runtime.AddCleanup(new([64]byte), func(percent int) { debug.SetGCPercent(percent) }, usual)
}
