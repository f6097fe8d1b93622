// Package render draws moments of a search as frames, and writes searches and
// tables as documents. It is pure: it reads no clock, terminal or environment.
package render

import (
	"strings"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/notation"
	"kmpviz/internal/replay"
)

// A View is one way of looking at a search.
type View uint8

// The views.
const (
	Search  View = iota // the pattern sliding under the text
	Borders             // the table, from its definition
	Table               // the table, in linear time
	DFA                 // the automaton, built and then run
	Compare             // a race of algorithms
)

var viewNames = [...]string{"search", "borders", "table", "dfa", "compare"}

// Views returns every view.
func Views() []View { return []View{Search, Borders, Table, DFA, Compare} }

// ParseView finds a view by its name, in any case.
func ParseView(name string) (View, bool) {
	for _, v := range Views() {
		if strings.EqualFold(name, v.String()) {
			return v, true
		}
	}
	return 0, false
}

// String returns the view's name, such as "borders".
func (v View) String() string { return viewNames[v] }

const defaultWidth, defaultHeight = 80, 24

// Options says how to draw or write. The zero value is English, with the PMT
// convention, at 80×24.
type Options struct {
	Width, Height int
	Convention    algo.Convention
	Language      language.Tag
	// ASCII draws marks and lines with ASCII characters only.
	ASCII bool
	// Why adds to a frame the reason that its step is safe.
	Why bool
	// Conceal leaves out of a frame whatever tells what the next step will be.
	Conceal bool
	// Caption replaces a frame's narration.
	Caption string
}

func (o Options) size() (width, height int) {
	if o.Width == 0 && o.Height == 0 {
		return defaultWidth, defaultHeight
	}
	return o.Width, o.Height
}

func (o Options) notation() notation.Notation {
	return notation.New(o.Language, o.ASCII, o.Convention)
}

// A Scene is a view of a search: a numbered run of frames.
type Scene replay.Opaque

// NewScene returns a view of a search. [Compare] races it against the rivals,
// which must search the same text for the same pattern. [DFA] runs the
// automaton whatever the search's algorithm, and [Table] goes on to nextval if
// the algorithm uses it.
func NewScene(view View, search *algo.Search, rivals ...*algo.Search) Scene {
	var timeline replay.Timeline
	switch options := search.Options(); view {
	case Search:
		timeline = replay.Search{Trace: algo.NewTrace(search)}
	case Borders:
		timeline = replay.NewBorders(search.Pattern())
	case Table:
		timeline = replay.NewTable(search.Pattern(), options.Algorithm.TableKind())
	case DFA:
		options.Algorithm = algo.DFA
		timeline = replay.NewDFA(algo.NewTrace(algo.NewSearch(search.Text(), search.Pattern(), options)))
	case Compare:
		race := replay.Race{Traces: []*algo.Trace{algo.NewTrace(search)}}
		for _, rival := range rivals {
			race.Traces = append(race.Traces, algo.NewTrace(rival))
		}
		timeline = race
	}
	return Scene(replay.Hide(timeline))
}

func (s Scene) timeline() replay.Timeline { return replay.Opaque(s).Timeline() }

// Index finds about that many more steps. It returns the last step known so
// far, and whether that is the end. Frames up to that step are quick to draw.
func (s Scene) Index(steps int64) (last int64, final bool) {
	s.timeline().Index(steps)
	return s.timeline().Last()
}

// Frame draws the scene just after a step. Step 0 is the start, and any step
// past the end gives the end.
func (s Scene) Frame(step int64, options Options) Frame {
	if last, final := s.timeline().Last(); final {
		step = min(step, last)
	}
	p := newPainter(options)
	drawn := p.page(s.timeline(), max(step, 0))
	if options.Caption != "" {
		drawn.narration.Sentence = p.Glyphs.Safe(options.Caption)
	}
	width, height := options.size()
	return Frame(canvas.Hide(p.layOut(drawn).Indent(margin).Fit(width, height)))
}

func (p *painter) page(timeline replay.Timeline, step int64) page {
	switch t := timeline.(type) {
	case *replay.Borders:
		return p.bordersPage(t, int(step))
	case *replay.Table:
		return p.tablePage(t, int(step))
	case *replay.DFA:
		return p.dfaPage(t, step)
	case replay.Race:
		return p.racePage(t, step)
	default:
		return p.searchPage(t.(replay.Search).Trace, step)
	}
}

// A Frame is a picture made of characters, no larger than was asked for.
type Frame canvas.Opaque

// String returns the frame as plain text.
func (f Frame) String() string { return canvas.Opaque(f).Block().String() }

// Styled returns the frame with the escape sequences that colour it, in the
// terminal's own 16-colour palette.
func (f Frame) Styled() string { return canvas.Opaque(f).Block().Styled() }
