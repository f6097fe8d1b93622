// Package code has the pseudocode, written in the reader's convention, and
// knows which line each step is on.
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

// A listing is a template of pseudocode. A line ends with the cues, such as
// "@compare", at which it is the current one.
//
//go:embed listings/*.txt
var listingFiles embed.FS

var listings = sync.OnceValue(func() *template.Template {
	return template.Must(template.ParseFS(listingFiles, "listings/*.txt"))
})

// A cue is a point in an algorithm that a line of its listing can claim.
type cue string

const (
	cueStart     cue = "start"
	cueCompare   cue = "compare"
	cueFallback  cue = "fallback"  // to a border
	cueExhausted cue = "exhausted" // a fallback with no border left
	cueAdvance   cue = "advance"   // what follows that
	cueShift     cue = "shift"
	cueMatch     cue = "match"
	cueResume    cue = "resume" // going on after a match
	cueHash      cue = "hash"
	cueFalseHit  cue = "false-hit"
	cueWrite     cue = "write" // a table entry
	cueInherit   cue = "inherit"
	cueCopy      cue = "copy"
	cueFinish    cue = "finish"
)

// A Place is a point in a listing.
type Place struct {
	name    string
	options algo.Options
	cue     cue
}

// A dialect is what a listing's template needs to know of the convention.
type dialect struct {
	notation.Notation
	algo.Options
}

// By picks the wording for positions counted from 0 or from 1.
func (d dialect) By(fromZero, fromOne string) string {
	return []string{fromZero, fromOne}[d.Convention.Base()]
}

// Store writes the statement that records a border of P[:i+1], for conventions
// with no sentinel.
func (d dialect) Store(border string) string {
	entry := d.TableName() + "[i" + strings.Repeat("+1", d.Convention.Index(1)-d.Convention.Base()) + "] = "
	if number, err := strconv.Atoi(border); err == nil {
		return entry + d.Value(number)
	}
	return entry + border + strings.Repeat(" - 1", d.Convention.Base()-d.Convention.Value(0))
}

// Lines returns the listing's lines, and which is current, or -1.
func (p Place) Lines(n notation.Notation) (lines []string, current int) {
	var text strings.Builder
	if err := listings().ExecuteTemplate(&text, p.name+".txt", dialect{n, p.options}); err != nil {
		panic(err) // embedded, so tests rule this out
	}
	current = -1
	for line := range strings.Lines(text.String()) {
		parts := strings.Split(strings.TrimRight(line, "\n"), " @")
		if parts[0] == "" {
			continue
		}
		if slices.Contains(parts[1:], string(p.cue)) {
			current = len(lines)
		}
		lines = append(lines, parts[0])
	}
	return lines, current
}
