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
	"golang.org/x/text/language"
)

// Em is the font size at which outlines are given.
const Em = 256

// An Outline is the shape of a character, measured from the left end of its baseline.
type Outline struct {
	Segments sfnt.Segments
	Advance  fixed.Int26_6 // the character's width
	IsBold   bool
}

var goMono = sync.OnceValues(func() (regular, bold *sfnt.Font) {
	// These are built in, so the tests rule out an error.
	regular, _ = sfnt.Parse(gomono.TTF)
	bold, _ = sfnt.Parse(gomonobold.TTF)
	return regular, bold
})

// A Set is fonts in the order in which they are tried. The zero value is Go Mono alone.
type Set struct {
	beforeGoMono []*sfnt.Font
	opened       []*file         // tried after Go Mono
	candidates   func() []string // the files to open if all those fail, the likeliest first; may be nil
	region       region          // whose face to prefer in a collection
	buffer       sfnt.Buffer
}

// Named returns a set of Go Mono and the font in a file. That font is tried
// first if it is monospaced, and otherwise draws only what Go Mono lacks.
func Named(path string, tag language.Tag) (*Set, error) {
	f, err := open(path, regionOf(tag))
	if err != nil {
		return nil, err
	}

	s := &Set{opened: []*file{f}}
	if s.isMonospaced(f.faces[0]) {
		s.beforeGoMono = f.faces[:1]
	}
	return s, nil
}

func (s *Set) isMonospaced(face *sfnt.Font) bool {
	narrow, hasNarrow := s.outlineInFace(face, "i")
	wide, hasWide := s.outlineInFace(face, "W")
	return hasNarrow && hasWide && narrow.Advance == wide.Advance
}

// Outline returns a character's outline, or false if no font can draw all of it.
// Only Go Mono has a bold face, so an outline may be regular although bold is wanted.
func (s *Set) Outline(char string, wantsBold bool) (Outline, bool) {
	if outline, found := s.outlineInAny(s.beforeGoMono, char); found {
		return outline, true
	}

	builtIn, bold := goMono()
	if wantsBold {
		builtIn = bold
	}
	if outline, found := s.outlineInFace(builtIn, char); found {
		outline.IsBold = wantsBold
		return outline, true
	}

	for _, f := range s.opened {
		if outline, found := s.outlineInAny(f.faces, char); found {
			return outline, true
		}
	}
	return s.searchCandidates(char)
}

// searchCandidates opens one file after another. There may be thousands, so it
// keeps open only the one that has the character.
func (s *Set) searchCandidates(char string) (Outline, bool) {
	if s.candidates == nil {
		return Outline{}, false
	}

	for _, path := range s.candidates() {
		f, err := open(path, s.region)
		if err != nil {
			continue
		}
		if outline, found := s.outlineInAny(f.faces, char); found {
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

func (s *Set) outlineInAny(faces []*sfnt.Font, char string) (Outline, bool) {
	for _, face := range faces {
		if outline, found := s.outlineInFace(face, char); found {
			return outline, true
		}
	}
	return Outline{}, false
}

// outlineInFace sets a character's code points one after another, with no shaping.
func (s *Set) outlineInFace(face *sfnt.Font, char string) (Outline, bool) {
	defer surviveDamage() // after a panic, the results are zero

	var outline Outline
	for _, r := range char {
		if unicode.In(r, unicode.Cf, unicode.Variation_Selector) { // these have no shape of their own
			continue
		}

		glyph, found := s.loadGlyph(face, r)
		if !found {
			return Outline{}, false
		}
		outline.append(glyph)
	}
	return outline, true
}

// loadGlyph returns the outline of one code point, which is good until the set's buffer
// is used again. A glyph with no outline, as in a font of coloured pictures, counts as missing.
func (s *Set) loadGlyph(face *sfnt.Font, r rune) (Outline, bool) {
	index, err := face.GlyphIndex(&s.buffer, r)
	if err != nil || index == 0 {
		return Outline{}, false
	}

	advance, err := face.GlyphAdvance(&s.buffer, index, fixed.I(Em), font.HintingNone)
	if err != nil {
		return Outline{}, false
	}

	segments, err := face.LoadGlyph(&s.buffer, index, fixed.I(Em), nil)
	if err != nil || len(segments) == 0 {
		return Outline{}, false
	}
	return Outline{Segments: segments, Advance: advance}, true
}

// append copies another outline to the right of this one.
func (o *Outline) append(next Outline) {
	for _, segment := range next.Segments {
		for k := range segment.Args {
			segment.Args[k].X += o.Advance
		}
		o.Segments = append(o.Segments, segment)
	}
	o.Advance += next.Advance
}
