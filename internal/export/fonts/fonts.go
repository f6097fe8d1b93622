// Package fonts finds the outline of a character: in Go Mono, which is built in,
// and then in the user's font or the system's.
package fonts

import (
	"sync"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/gomonobold"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Em is the size at which outlines are given.
const Em = 256

// An Outline is a character's, from the left end of its baseline.
type Outline struct {
	Segments sfnt.Segments
	Advance  fixed.Int26_6
	IsBold   bool
}

var goMono = sync.OnceValues(func() (regular, bold *sfnt.Font) {
	regular, _ = sfnt.Parse(gomono.TTF) // built in, so tests rule out an error
	bold, _ = sfnt.Parse(gomonobold.TTF)
	return regular, bold
})

// A Set is fonts in the order in which they are tried. The zero value is Go Mono alone.
type Set struct {
	first  []*sfnt.Font // before Go Mono
	opened []*file
	// more returns the files that may be opened too, the likeliest first.
	more   func() []string
	region string // the mark of the face to prefer in a collection, such as " SC"
	buffer sfnt.Buffer
}

// Outline reports false if no font can draw the whole character.
func (s *Set) Outline(char string, wantsBold bool) (Outline, bool) {
	if outline, ok := s.outlineIn(s.first, char); ok {
		return outline, true
	}
	builtIn, bold := goMono()
	if wantsBold {
		builtIn = bold
	}
	if outline, ok := s.outlineIn([]*sfnt.Font{builtIn}, char); ok {
		outline.IsBold = wantsBold
		return outline, true
	}
	for _, f := range s.opened {
		if outline, ok := s.outlineIn(f.faces, char); ok {
			return outline, true
		}
	}
	return s.search(char)
}

// search keeps open only the file that has the character: there may be thousands.
func (s *Set) search(char string) (Outline, bool) {
	if s.more == nil {
		return Outline{}, false
	}
	for _, path := range s.more() {
		f, err := open(path, s.region)
		if err != nil {
			continue
		}
		if outline, ok := s.outlineIn(f.faces, char); ok {
			s.opened = append(s.opened, f)
			return outline, true
		}
		f.close()
	}
	return Outline{}, false
}

// Close closes the set's files.
func (s *Set) Close() {
	for _, f := range s.opened {
		f.close()
	}
}

func (s *Set) outlineIn(faces []*sfnt.Font, char string) (Outline, bool) {
	for _, face := range faces {
		if outline, ok := s.outlineOf(face, char); ok {
			return outline, true
		}
	}
	return Outline{}, false
}

// outlineOf sets a character's code points one after another, with no shaping.
// A glyph with no outline, as in a font of coloured pictures, is no glyph.
func (s *Set) outlineOf(face *sfnt.Font, char string) (outline Outline, ok bool) {
	defer surviveDamage()
	for _, r := range char {
		if unicode.In(r, unicode.Cf, unicode.Variation_Selector) {
			continue
		}
		index, err := face.GlyphIndex(&s.buffer, r)
		if err != nil || index == 0 {
			return outline, false
		}
		advance, advanceErr := face.GlyphAdvance(&s.buffer, index, fixed.I(Em), font.HintingNone)
		segments, err := face.LoadGlyph(&s.buffer, index, fixed.I(Em), nil)
		if err != nil || advanceErr != nil || len(segments) == 0 {
			return outline, false
		}
		for _, segment := range segments {
			for k := range segment.Args {
				segment.Args[k].X += outline.Advance
			}
			outline.Segments = append(outline.Segments, segment)
		}
		outline.Advance += advance
	}
	return outline, true
}
