package textfile

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestDecode(t *testing.T) {
	for name, data := range map[string]string{
		"clean": "añ\n", "mark": "\xef\xbb\xbfañ\n", "crlf": "añ\r\n", "cr": "añ\r", "windows-1252": "a\xf1\r\n",
		"utf-16le": "\xff\xfea\x00\xf1\x00\n\x00", "utf-16be": "\xfe\xff\x00a\x00\xf1\x00\n", "unmarked": "a\x00\xf1\x00\n\x00",
	} {
		if got, err := Decode([]byte(data)); err != nil || string(got) != "añ\n" {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
	if got, _ := Decode([]byte("ñ \xf1")); string(got) != "ñ ñ" {
		t.Errorf("a file in two encodings gives %q", got)
	}
	if _, err := Decode([]byte("PK\x03\x04\x00\x00")); !errors.Is(err, ErrBinary) {
		t.Errorf("an archive gives %v", err)
	}
}

func TestWriteAtomicReplacesAndLeavesNoDraft(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out.txt")
	for _, text := range []string{"old", "new"} {
		if err := WriteAtomic(path, []byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	got, _ := os.ReadFile(path)
	if entries, _ := os.ReadDir(filepath.Dir(path)); string(got) != "new" || len(entries) != 1 {
		t.Errorf("the file holds %q, among %d entries", got, len(entries))
	}
}

func TestTextStaysText(t *testing.T) {
	for text, want := range map[string]string{"=1+1": "'=1+1", " @x": "' @x", "clay": "clay", "": ""} {
		if got := Cell(text); got != want {
			t.Errorf("Cell(%q) = %q", text, got)
		}
	}
	if got := OneLine("a\n\x1b[2Jb"); got != "a  [2Jb" {
		t.Errorf("OneLine gives %q", got)
	}
}
