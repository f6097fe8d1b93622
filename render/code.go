package render

import (
	"embed"
	"slices"
	"strconv"
	"strings"
	"sync"
	"text/template"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/notation"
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
	cueWrite     cue = "write"  // a table entry
	cueInherit   cue = "inherit"
	cueCopy      cue = "copy"
	cueFinish    cue = "finish"
)

// code names a listing and the current place in it.
type code struct {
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
	entry := d.TableName() + "[i" + strings.Repeat("+1", d.Convention.Index(1)) + "] = "
	if number, err := strconv.Atoi(border); err == nil {
		return entry + d.Value(number)
	}
	return entry + border + strings.Repeat(" - 1", -d.Convention.Value(0))
}

// listing returns the lines of the code, and which is current, or -1.
func (p *painter) listing(c code) (lines []string, current int) {
	var text strings.Builder
	if err := listings().ExecuteTemplate(&text, c.name+".txt", dialect{p.Notation, c.options}); err != nil {
		panic(err) // embedded, so tests rule this out
	}
	current = -1
	for line := range strings.Lines(text.String()) {
		parts := strings.Split(strings.TrimRight(line, "\n"), " @")
		if parts[0] == "" {
			continue
		}
		if slices.Contains(parts[1:], string(c.cue)) {
			current = len(lines)
		}
		lines = append(lines, parts[0])
	}
	return lines, current
}

// A sidePanel is a panel that leaves room at its right if it can.
type sidePanel struct {
	least, good int
	width       int // what it needs to be whole
	draw        func(width, rows int) canvas.Block
}

// withCode sets pseudocode beside a panel, or under it if only that way fits.
func (p *painter) withCode(left sidePanel, c code) panel {
	lines, current := p.listing(c)
	listing := make(canvas.Block, len(lines))
	for y, line := range lines {
		listing[y].Put(2, canvas.Quiet, line)
		if y == current {
			listing[y] = canvas.Text(canvas.Accent, p.Glyphs.Right+" "+line)
		}
	}
	if column := min(max(left.width+2, p.width*2/5), p.width-listing.Width()); column > left.width {
		good := max(left.good, len(listing))
		return panel{left.least, good, good, func(rows int) canvas.Block {
			if rows < len(listing) {
				return left.draw(p.width, rows)
			}
			return left.draw(column-2, rows).Beside(column, listing)
		}}
	}
	most := left.good
	if p.tall {
		most += 1 + len(listing)
	}
	return panel{left.least, left.good, most, func(rows int) canvas.Block {
		if rows < left.good+1+len(listing) {
			return left.draw(p.width, rows)
		}
		return append(left.draw(p.width, left.good).Fit(p.width, left.good+1), listing...)
	}}
}
