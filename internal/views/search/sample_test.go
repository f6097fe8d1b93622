package search

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

// The size of a sample's picture has room for every pass and every column, with notes after them.
const sampleWidth, sampleRows = 240, 50

// A sample is the page of one step, with what it should show. That is worked out
// here from the strings and the search's events, and from nothing that draws.
type sample struct {
	text, pattern string
	options       algo.Options
	convention    algo.Convention // as it applies to the algorithm's table

	step    int64
	event   algo.Event
	passes  []wantedPass // so far; the last is the current one
	backups int

	view    views.View
	page    views.Page
	picture canvas.Block
}

// A wantedPass is what has happened at one alignment.
type wantedPass struct {
	offset   int
	known    int   // how many characters it began by knowing
	compared []int // positions in the pattern, in order
	isHashed bool
	isFound  bool
}

// samples has every step of every algorithm, on random strings. The conventions take turns.
var samples = sync.OnceValue(func() []sample {
	var all []sample
	count := 0
	for text, pattern := range fixture.RandomPairs(14) {
		count++
		for _, algorithm := range algo.Algorithms() {
			// A small modulus makes false hits common.
			options := algo.Options{Algorithm: algorithm, All: count%4 != 0, Base: 10, Modulus: 7}
			all = append(all, samplesOf(text, pattern, options, count)...)
		}
	}

	// Here nextval passes over some borders, and over all, and Boyer-Moore's rules each win.
	for _, algorithm := range []algo.Algorithm{algo.KMP, algo.KMPNextval, algo.BoyerMoore} {
		options := algo.Options{Algorithm: algorithm, All: true}
		all = append(all, samplesOf("aabacaabaacbbaabaaabaabaaab", "aabaaab", options, 0)...)
	}
	return all
})

func samplesOf(text, pattern string, options algo.Options, turn int) []sample {
	search := fixture.Search(text, pattern, options)
	s := sample{text: text, pattern: pattern, options: options, view: New(search)}

	var all []sample
	for step := range viewtest.Steps(s.view) {
		s.step = step
		s.record(snapshotAt(s.view, step).Event, search.RightToLeft())

		conventions := algo.Conventions()
		s.convention = conventions[(turn+int(step))%len(conventions)].For(options.Algorithm.TableKind())
		s.page = s.view.Page(step, views.NewContext(s.drawOptions()))
		s.picture = s.page.Picture.Draw(sampleRows)
		all = append(all, s)
	}
	return all
}

// drawOptions are for a page that is just too short for large tiles.
func (s sample) drawOptions() views.Options { return viewtest.Options(sampleWidth, 19, s.convention) }

// record takes in the next event.
func (s *sample) record(event algo.Event, rightToLeft bool) {
	s.event = event
	s.passes = slices.Clone(s.passes) // earlier samples keep theirs

	if event.Kind == algo.Start || event.Kind == algo.Shift {
		pass := wantedPass{offset: event.I - event.J}
		if !rightToLeft {
			pass.known = event.J
		}
		if event.Kind == algo.Shift && event.I < s.lastRead() {
			s.backups++
		}
		s.passes = append(s.passes, pass)
	}

	current := &s.passes[len(s.passes)-1]
	switch event.Kind {
	case algo.Compare, algo.Transition:
		current.compared = append(current.compared, event.J)
	case algo.Hash:
		current.isHashed = true
	case algo.Match:
		current.isFound = true
	default:
	}
}

func (s sample) String() string {
	return fmt.Sprintf("%s of %q in %q under %s, step %d (%s):\n%s",
		s.options.Algorithm, s.pattern, s.text, s.convention, s.step, s.event, s.picture)
}

func (s sample) uses(algorithms ...algo.Algorithm) bool {
	return slices.Contains(algorithms, s.options.Algorithm)
}

func (s sample) isKMP() bool   { return s.uses(algo.KMP, algo.KMPNextval) }
func (s sample) isShift() bool { return s.event.Kind == algo.Shift }

func (s sample) hasRules() bool {
	return s.uses(algo.BoyerMoore, algo.BadCharacter, algo.Horspool, algo.Sunday)
}

func (s sample) current() wantedPass  { return s.passes[len(s.passes)-1] }
func (s sample) previous() wantedPass { return s.passes[len(s.passes)-2] }

// shown returns a position as the convention numbers it.
func (s sample) shown(position int) int { return position + s.convention.Base() }

// mismatch returns the pattern position at which a pass has failed, or -1.
func (s sample) mismatch(pass wantedPass) int {
	for _, j := range pass.compared {
		if s.text[pass.offset+j] != s.pattern[j] {
			return j
		}
	}
	return -1
}

// matched returns how many characters are known to match in a pass.
func (s sample) matched(pass wantedPass) int {
	if s.mismatch(pass) >= 0 {
		return pass.known + len(pass.compared) - 1
	}
	return pass.known + len(pass.compared)
}

// lastRead returns the text position of the latest comparison, or -1.
func (s sample) lastRead() int {
	for _, pass := range slices.Backward(s.passes) {
		if len(pass.compared) > 0 {
			return pass.offset + pass.compared[len(pass.compared)-1]
		}
	}
	return -1
}

// checkSamples checks every sample that is wanted, and fails if none is.
func checkSamples(t *testing.T, isWanted func(sample) bool, check func(sample) (got, want string)) {
	t.Helper()

	checked := 0
	for _, s := range samples() {
		if !isWanted(s) {
			continue
		}

		checked++
		if got, want := check(s); got != want {
			t.Fatalf("\n got %s\nwant %s\n%s", got, want, s)
		}
	}
	if checked == 0 {
		t.Fatal("no sample was checked")
	}
}

func always(sample) bool { return true }

// row returns the first row with a label, or nil.
func row(block canvas.Block, label string) canvas.Line {
	for _, line := range block {
		if len(line) > 0 && line[0].Text == label {
			return line
		}
	}
	return nil
}

// letters returns the cells of a row that hold one letter, which may be crossed.
func letters(line canvas.Line) []canvas.Span {
	return slices.DeleteFunc(slices.Clone(line), func(span canvas.Span) bool {
		return !slices.Contains([]string{"a", "b", "c"}, strings.Trim(span.Text, " ✗"))
	})
}

// positionAt returns the text position that a column of the picture belongs to.
func (s sample) positionAt(column int) int {
	const pitch = 4

	first := letters(row(s.picture, "text T"))[0]
	left := first.Column + first.Width/2 - 1
	return (column - left) / pitch
}

// spansWith returns the picture's spans that begin with some words, from the top.
func (s sample) spansWith(prefix string) []canvas.Span {
	var spans []canvas.Span
	for _, line := range s.picture {
		for _, span := range line {
			if span.Column > 0 && strings.HasPrefix(strings.TrimSpace(span.Text), prefix) {
				spans = append(spans, span)
			}
		}
	}
	return spans
}

// braces describes each brace of the picture by its positions and its colour: "3-5 matched".
func (s sample) braces() string {
	var found []string
	for _, line := range s.picture {
		from := 0
		for _, span := range line {
			if strings.HasPrefix(span.Text, "╰") {
				from = s.positionAt(span.Column)
			}
			if strings.HasSuffix(span.Text, "╯") {
				found = append(found, brace(from, s.positionAt(span.Column+span.Width-1)+1, span.Role))
			}
		}
	}

	return strings.Join(found, "; ")
}

func brace(from, to int, role canvas.Role) string {
	return fmt.Sprintf("%d-%d %s", from, to, roleNames[role])
}

var roleNames = map[canvas.Role]string{
	canvas.Plain:      "plain",
	canvas.Quiet:      "quiet",
	canvas.Strong:     "strong",
	canvas.Accent:     "accent",
	canvas.Matched:    "matched",
	canvas.Mismatched: "mismatched",
	canvas.Border:     "border",
}

// coloured describes some words with their colour.
func coloured(text string, role canvas.Role) string {
	return strings.TrimSpace(text) + " (" + roleNames[role] + ")"
}

// describe lists some spans with their colours.
func describe(spans []canvas.Span) string {
	var all []string
	for _, span := range spans {
		all = append(all, coloured(span.Text, span.Role))
	}
	return strings.Join(all, " ")
}
