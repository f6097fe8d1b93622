package player

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/test/tuitest"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/render"

	tea "github.com/charmbracelet/bubbletea"
)

// A decisionID tells apart the decisions of one view.
type decisionID struct {
	kind   exercise.Kind
	reveal int64
}

func randomLetters(r *rand.Rand, letters string, length int) string {
	picked := make([]byte, length)
	for k := range picked {
		picked[k] = letters[r.IntN(len(letters))]
	}
	return string(picked)
}

// Whatever keys lead to a question, the screen then has neither the step that
// answers it nor a table to read the answer from.
func TestPredictModeNeverShowsTheAnswerFirst(t *testing.T) {
	moves := []tea.Msg{tuitest.Key("l"), tuitest.Key("j"), tuitest.Key("G"), tuitest.Key("n"), tui.Wheel{By: 1}}
	kindsAsked := map[exercise.Kind]int{}

	for seed := range 300 {
		r := rand.New(rand.NewPCG(uint64(seed), 1))
		text := randomLetters(r, "aab", 16)
		pattern := randomLetters(r, "ab", 2+r.IntN(5))
		options := algo.Options{Algorithm: algo.Algorithms()[seed%len(algo.Algorithms())], All: true}

		p := playing(t, tuitest.Scene(text, pattern, options), 160, 45)
		p.settings.Convention = algo.Conventions()[r.IntN(len(algo.Conventions()))]
		p.Type("w 3 G 1 p " + []string{"1", "1", "2", "3", "4"}[r.IntN(5)])

		wasAsked := map[decisionID]bool{}
		for range 25 {
			before := p.Step()
			p.Send(moves[r.IntN(len(moves))])

			for step := before + 1; step <= p.Step(); step++ {
				for _, d := range p.Timeline().Decisions(step) {
					if !wasAsked[decisionID{d.Kind, d.Reveal}] {
						t.Fatalf("seed %d: %+v was played unasked", seed, d)
					}
				}
			}

			question, isAsking := p.dialog.(*dialog.Prediction)
			if !isAsking {
				continue
			}

			kindsAsked[question.Kind]++
			wasAsked[decisionID{question.Kind, question.Reveal}] = true
			if leak := givenAway(p, question.Decision); leak != "" {
				t.Fatalf("seed %d: %+v: %s\n%s", seed, question.Decision, leak, p.View())
			}
			p.Type("tab")
		}
	}

	if len(kindsAsked) != 9 {
		t.Errorf("some kinds of question never came up: %v", kindsAsked)
	}
}

// entry is what stands between a table's label and its end: a number or a
// question mark, bare or in brackets.
const entry = `(?: +(?:-?\d+|\?)| *\[-?\d+\]| *\(-?\d+\))`

// rowOf returns the entries after a label, wherever on a line it stands. Two
// spaces after a bare label, or an entry, tell it from the same word in a sentence.
func rowOf(frame, label string) (entries string, found bool) {
	row := regexp.MustCompile(`(?m)(?:^|[^\w(] ?)` + label + `(?: ` + entry + `|  |$)` + entry + `*`)
	for line := range strings.Lines(frame) {
		if whole := row.FindString(strings.TrimRight(line, "\n")); whole != "" && !strings.Contains(line, "kmpviz") {
			_, entries, _ = strings.Cut(whole, label)
			return entries, true
		}
	}
	return "", false
}

// tablesInView returns the label of every row that could give an answer away.
func tablesInView(p testPlayer) []string {
	search := p.scene.Search()
	shifts := profile.Of(search).Shifting

	switch {
	case p.scene.View == render.Borders:
		return []string{"border"}
	case p.scene.View == render.DFA, p.scene.View == render.Search && shifts == profile.ByState:
		return append(search.Pattern().Automaton().Alphabet(), "other")
	case shifts == profile.ByBorder:
		return []string{p.Display().With(p.Display().Convention, search.Options().Algorithm.TableKind()).TableName()}
	}

	var labels []string
	for _, table := range search.ShiftTables() {
		labels = append(labels, table.Name)
	}
	return labels
}

var (
	backEdge     = regexp.MustCompile(`[╭╰├┬┴]─* ?[ab] ?─*[╮╯┤┬┴│]`)
	toldOfAPlace = regexp.MustCompile(`j=\d|border|fits\.|≠|\[\d+\]|(pmt|pi|next|nextval)  `)
	litEntry     = regexp.MustCompile(`[\[(]-?\d+`)
	number       = regexp.MustCompile(`\d+`)
)

// givenAway says how the screen tells the answer to a question. A table that
// can't be found counts too, or a new look would leave this test blind.
func givenAway(p testPlayer, d replay.Decision) string {
	frame := p.View()
	if dfa, isDFA := p.Timeline().(*replay.DFA); isDFA && d.Reveal < dfa.RunStart() {
		return givenAwayInBuilding(p, d)
	}

	// The back edge just taken may show.
	if p.Step() >= d.Reveal || strings.Contains(frame, "would put") || len(backEdge.FindAllString(frame, -1)) > 1 {
		return "the step, its reason or a back edge is shown"
	}

	// The picture for sliding has no table, and says nothing of a place until it is tried.
	if d.Choice != nil {
		return toldOfAPlace.FindString(frame)
	}

	labels := tablesInView(p)
	mayShow := 0 // the entries that were written before the one asked for
	switch p.scene.View {
	case render.Borders:
		mayShow = d.K - 1
	case render.Table:
		n := p.Display().With(p.Display().Convention.For(p.scene.Options.Algorithm.TableKind()), algo.Next)
		if d.Nextval {
			n.Kind = algo.Nextval
		}
		if !strings.Contains(frame, "What is "+n.Entry(d.K)) {
			return "the question isn't about " + n.Entry(d.K)
		}

		first, _ := n.Convention.Entries(0)
		labels = []string{n.TableName()}
		mayShow = d.K - first
	default:
	}

	for _, label := range labels {
		entries, found := rowOf(frame, label)
		if !found {
			return "there is no row " + label + " to look at"
		}

		// In a search, the entry that the last step used may show.
		if !slices.Contains([]exercise.Kind{exercise.Next, exercise.Nextval, exercise.Border}, d.Kind) {
			entries = litEntry.ReplaceAllString(entries, "")
		}
		if len(number.FindAllString(entries, -1)) > mayShow {
			return "it is in the row " + label
		}
	}
	return ""
}

// givenAwayInBuilding allows the columns that are built, which the answer is to
// be worked out from.
func givenAwayInBuilding(p testPlayer, d replay.Decision) string {
	entries, found := rowOf(p.View(), d.Char)

	switch {
	case !found:
		return "there is no row " + d.Char + " to look at"
	case p.Step() >= d.Reveal, d.Kind == exercise.DFA && len(number.FindAllString(entries, -1)) > d.K:
		return "the step or its column is shown"
	default:
		return ""
	}
}
