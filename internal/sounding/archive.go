package sounding

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"path"
	"slices"
	"strings"
)

// An archive is an open xlsx workbook.
type archive struct {
	files  map[string]*zip.File // by lower-case name
	sheets []string
	parts  map[string]string // the file of each sheet
	shared []string
}

func damaged(err error) error { return fail(0, "the file is not a readable xlsx workbook: %v", err) }

// openArchive trusts the sizes in the directory: archive/zip fails on a part that outgrows its own.
func openArchive(content []byte) (*archive, error) {
	zipped, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, damaged(err)
	}
	a := &archive{files: map[string]*zip.File{}, parts: map[string]string{}}
	left := uint64(MaxUnpackedSize)
	for _, file := range zipped.File {
		if file.UncompressedSize64 > left {
			return nil, fail(0, "the workbook is too large: it unpacks past the limit of %d MB", MaxUnpackedSize>>20)
		}
		left -= file.UncompressedSize64
		a.files[strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/"))] = file
	}
	return a, a.readContents()
}

// readContents finds the sheets, and reads the strings that they share.
func (a *archive) readContents() error {
	top, err := a.links("")
	if err != nil {
		return err
	}
	book := top.ofKind("officeDocument")
	links, err := a.links(book)
	if err != nil {
		return err
	}
	if name := links.ofKind("sharedStrings"); name != "" {
		if err := a.eachChild(name, func(m *markup, _ element) { a.shared = append(a.shared, richText(m)) }); err != nil {
			return err
		}
	}
	return a.eachChild(book, func(m *markup, e element) {
		if e.name != "sheets" {
			m.skip()
			return
		}
		const mostSheets = 1024
		for sheet, ok := m.child(); ok; sheet, ok = m.child() {
			name, part := sheet.attribute("name"), links.withID(sheet.attribute("id"))
			if len(a.sheets) == mostSheets || part == "" || slices.ContainsFunc(a.sheets, func(s string) bool { return a.parts[s] == part }) {
				m.stop(errGarbled)
			}
			a.sheets, a.parts[name] = append(a.sheets, name), part
			m.skip()
		}
	})
}

type link struct{ id, kind, target string }

type links []link

func (l links) ofKind(kind string) string {
	return l.target(func(k link) bool { return k.kind == kind })
}
func (l links) withID(id string) string { return l.target(func(k link) bool { return k.id == id }) }

func (l links) target(is func(link) bool) string {
	if i := slices.IndexFunc(l, is); i >= 0 {
		return l[i].target
	}
	return ""
}

// links returns the parts that a part refers to.
func (a *archive) links(part string) (found links, err error) {
	dir, name := path.Split(part)
	err = a.eachChild(dir+"_rels/"+name+".rels", func(m *markup, e element) {
		target := strings.ToLower(e.attribute("Target"))
		if !path.IsAbs(target) {
			target = path.Join("/", dir, target)
		}
		found = append(found, link{e.attribute("Id"), path.Base(e.attribute("Type")), target[1:]})
		m.skip()
	})
	return found, err
}

func (a *archive) eachChild(part string, read func(*markup, element)) error {
	return a.within(part, func(m *markup) {
		for e, ok := m.child(); ok; e, ok = m.child() {
			read(m, e)
		}
	})
}

// within unpacks a part, which tests its checksum, and reads from within its root element.
func (a *archive) within(part string, read func(*markup)) error {
	file := a.files[strings.ToLower(part)]
	if file == nil {
		return fail(0, "the file is not an xlsx workbook, or is damaged: it has no part %q", clip(part))
	}
	packed, err := file.Open()
	if err != nil {
		return damaged(err)
	}
	defer packed.Close()
	var text strings.Builder
	text.Grow(int(file.UncompressedSize64))
	if _, err := io.Copy(&text, packed); err != nil {
		return damaged(err)
	}
	m := &markup{rest: strings.TrimPrefix(text.String(), "\ufeff")}
	if _, ok := m.child(); ok {
		read(m)
	}
	if errors.Is(m.err, errCutShort) || errors.Is(m.err, errGarbled) {
		return fail(0, "the workbook is damaged: %s %v", clip(part), m.err)
	}
	return m.err
}

// records returns a sheet's first rows, as stored.
func (a *archive) records(sheet string, limit int) ([]record, error) {
	reader := sheetReader{shared: a.shared}
	err := a.within(a.parts[sheet], func(m *markup) {
		reader.markup = m
		reader.read(limit)
	})
	filled := len(reader.records)
	for filled > 0 && reader.records[filled-1].width() == 0 {
		filled--
	}
	return reader.records[:filled], err
}
