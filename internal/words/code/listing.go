// Package code has the pseudocode, written in the reader's convention, and
// knows which line each step is on.
//
// Each file in the folder listings is a text/template, filled from a
// [listingData]. A line may end with cues, such as @compare, which are not
// shown. Every step has one cue, and its line is the one that claims that cue.
package code

import (
	"embed"
	"slices"
	"strconv"
	"strings"
	"sync"
	"text/template"

	"kmpviz/algo"
	"kmpviz/internal/words/notation"
)

//go:embed listings/*.txt
var listingFiles embed.FS

var listings = sync.OnceValue(func() *template.Template {
	return template.Must(template.ParseFS(listingFiles, "listings/*.txt"))
})

// A cue is a point in an algorithm that a line of its listing can claim.
type cue string

const (
	cueNone      cue = "" // the algorithm is over, so no line is current
	cueStart     cue = "start"
	cueCompare   cue = "compare"
	cueFallback  cue = "fallback"  // j falls back to a border
	cueExhausted cue = "exhausted" // j would fall back, but no border is left
	cueAdvance   cue = "advance"   // i moves on after that, or the DFA's X moves on
	cueShift     cue = "shift"
	cueMatch     cue = "match"
	cueResume    cue = "resume" // the search goes on after a match
	cueHash      cue = "hash"
	cueFalseHit  cue = "false-hit"

	cueWrite      cue = "write"       // a table's entry is written
	cueFirstEntry cue = "first-entry" // f[1] is written, which takes no comparison
	cueLastEntry  cue = "last-entry"  // nextval[m] is written, which takes none either
	cueInherit    cue = "inherit"     // an entry of nextval is taken from an earlier one
	cueOneChar    cue = "one-char"    // a prefix is too short to have any border to try
	cueNoBorder   cue = "no-border"   // a prefix turns out to have no border
	cueCopy       cue = "copy"        // a column of the DFA is copied
)

// A Place is a point in a listing.
type Place struct {
	listing string // the name of its file, without the extension
	options algo.Options
	cue     cue
}

// Lines returns the listing's lines, and the index of the current one, or -1.
func (p Place) Lines(n notation.Notation) (lines []string, current int) {
	var text strings.Builder
	data := listingData{Notation: n, Options: p.options}
	if err := listings().ExecuteTemplate(&text, p.listing+".txt", data); err != nil {
		panic(err) // The listings are embedded, so the tests rule this out.
	}

	current = -1
	for line := range strings.Lines(text.String()) {
		parts := strings.Split(strings.TrimRight(line, "\n"), " @")
		shown, cues := parts[0], parts[1:]
		if shown == "" {
			continue // The line held only a template's action, such as {{else}}.
		}

		if slices.Contains(cues, string(p.cue)) {
			current = len(lines)
		}
		lines = append(lines, shown)
	}
	return lines, current
}

// listingData is what a listing's template may use. The templates name these
// fields and methods as text, so a rename has to be made in them too.
type listingData struct {
	notation.Notation
	algo.Options
}

// ByBase picks the wording for positions counted from 0 or from 1.
func (d listingData) ByBase(fromZero, fromOne string) string {
	if d.Convention.Base() == 0 {
		return fromZero
	}
	return fromOne
}

// Store writes the statement that records the border of the prefix that ends at
// P[i], such as pmt[i] = j. It is for the conventions with no sentinel. The
// border is a length written in digits, or the variable at the position after it.
func (d listingData) Store(border string) string {
	subscript := "i+1"
	if d.LooksBack() {
		subscript = "i"
	}
	entry := d.TableName() + "[" + subscript + "]"

	if length, err := strconv.Atoi(border); err == nil {
		return entry + " = " + d.Value(length)
	}

	// Under minus-one and clrs, the printed value is one less than the position.
	if d.Convention.Value(0) < d.Convention.Base() {
		return entry + " = " + border + " - 1"
	}
	return entry + " = " + border
}
