// Package textfile reads text as editors save it, and writes files and cells safely.
package textfile

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// ErrBinary reports content that is not text in any encoding that [Decode] knows.
var ErrBinary = errors.New("this is not a text file in UTF-8, UTF-16 or Windows-1252")

// Decode returns UTF-8 with no byte-order mark and with LF line ends,
// from UTF-8, UTF-16 (marked or not) or Windows-1252.
func Decode(data []byte) ([]byte, error) {
	if wide := detectUTF16(data); wide != nil {
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return nil, ErrBinary
		}
	} else if !utf8.Valid(data) {
		data = fromWindows1252(data)
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return nil, ErrBinary
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	if bytes.IndexByte(data, '\r') >= 0 {
		data = bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
		data = bytes.ReplaceAll(data, []byte("\r"), []byte("\n"))
	}
	return data, nil
}

// detectUTF16 returns nil for any other text. Unmarked UTF-16 shows itself by the zero half of its first character.
func detectUTF16(data []byte) encoding.Encoding {
	switch {
	case len(data) < 2:
	case data[0] == 0xff && data[1] == 0xfe, data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case data[0] == 0xfe && data[1] == 0xff, data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// fromWindows1252 keeps whatever is already UTF-8, since a file that two editors have saved can hold both.
func fromWindows1252(data []byte) []byte {
	decoded := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		decoded, data = utf8.AppendRune(decoded, r), data[size:]
	}
	return decoded
}

// WriteAtomic replaces the file at path with data, or leaves it as it was.
func WriteAtomic(path string, data []byte) error {
	mode := os.FileMode(0o644)
	if old, err := os.Stat(path); err == nil {
		if !old.Mode().IsRegular() {
			return os.WriteFile(path, data, mode) // renaming would replace a device or a pipe
		}
		mode = old.Mode().Perm()
	}
	draft, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)+".*.tmp")
	if err != nil {
		return &os.PathError{Op: "write", Path: path, Err: errors.Unwrap(err)}
	}
	defer os.Remove(draft.Name())
	_, err = draft.Write(data)
	if err = errors.Join(err, draft.Sync(), draft.Close(), os.Chmod(draft.Name(), mode)); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}

// Cell returns text for a CSV cell that a spreadsheet cannot take for a formula. It is not for numbers.
func Cell(text string) string {
	if start := strings.TrimLeft(text, " "); start != "" && strings.ContainsRune("=+-@\t\r\n", rune(start[0])) {
		return "'" + text
	}
	return text
}

// OneLine returns text that cannot break a line or steer a terminal: control characters become spaces.
// It parts "##[" too, which CI runners read as a command anywhere in a line.
func OneLine(text string) string {
	text = strings.ReplaceAll(text, "##[", "## [")
	return strings.Map(func(r rune) rune {
		if r < ' ' || (r >= 0x7f && r < 0xa0) || r == '\u2028' || r == '\u2029' {
			return ' '
		}
		return r
	}, text)
}

// Name returns text that can be the name of a file on any system.
func Name(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`/\:*?"<>| `, r) {
			return '_'
		}
		return r
	}, text)
}
