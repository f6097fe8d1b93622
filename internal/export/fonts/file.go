package fonts

import (
	"io"
	"os"
	"strings"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/language"

	"kmpviz/internal/locale"
)

// A file is a font or a collection. It is read as glyphs are needed, since one
// for Chinese is tens of megabytes.
type file struct {
	source *os.File
	faces  []*sfnt.Font
}

// mostFaces is more than any real collection has.
const mostFaces = 64

// open puts first a face whose name has a mark, such as " SC".
func open(path, mark string) (*file, error) {
	notFont := locale.Fail("export.not_font", nil)
	if info, err := os.Stat(path); err != nil {
		return nil, err
	} else if !info.Mode().IsRegular() { // a pipe would block
		return nil, notFont
	}
	source, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	f := &file{source: source}
	if f.parse(source, mark); len(f.faces) == 0 {
		f.close()
		return nil, notFont
	}
	return f, nil
}

// parse adds the faces that can be read.
func (f *file) parse(source io.ReaderAt, mark string) {
	defer surviveDamage()
	if collection, err := sfnt.ParseCollectionReaderAt(source); err == nil {
		for k := range min(collection.NumFonts(), mostFaces) {
			if face, err := collection.Font(k); err == nil {
				f.add(face, mark)
			}
		}
	}
}

// surviveDamage is deferred round package sfnt, which panics on some damaged files.
func surviveDamage() { _ = recover() }

func (f *file) add(face *sfnt.Font, mark string) {
	f.faces = append(f.faces, face)
	isMarked := func(face *sfnt.Font) bool {
		name, _ := face.Name(nil, sfnt.NameIDFamily) // without one, it has no mark
		return strings.Contains(name, mark)
	}
	if last := len(f.faces) - 1; isMarked(face) && !isMarked(f.faces[0]) {
		f.faces[0], f.faces[last] = face, f.faces[0]
	}
}

func (f *file) close() { _ = f.source.Close() } // it was only read

// regionOf returns how a collection marks the face with a language's forms of
// the characters.
func regionOf(tag language.Tag) string {
	if tag == language.TraditionalChinese {
		return " TC"
	}
	return " SC"
}

// Named returns Go Mono and the font in a file, which comes first if it is monospaced.
func Named(path string, tag language.Tag) (*Set, error) {
	f, err := open(path, regionOf(tag))
	if err != nil {
		return nil, err
	}
	s := &Set{opened: []*file{f}}
	narrow, hasNarrow := s.outlineOf(f.faces[0], "i")
	if wide, hasWide := s.outlineOf(f.faces[0], "W"); hasNarrow && hasWide && narrow.Advance == wide.Advance {
		s.first = f.faces[:1]
	}
	return s, nil
}
