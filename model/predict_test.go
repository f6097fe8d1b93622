package model

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/replay"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/tui/dialog"
	"kmpviz/render"
)

// Whatever keys lead to a question, the screen then has neither the step that
// answers it nor a table to read the answer from.
func TestPredictModeNeverShowsTheAnswerFirst(t *testing.T) {
	asked, algorithms := map[exercise.Kind]int{}, algo.Algorithms()
	for seed := range 300 {
		r := rand.New(rand.NewPCG(uint64(seed), 1))
		o := searching(randomString(r, []string{"a", "a", "b"}, 16), randomString(r, []string{"a", "b"}, 2+r.IntN(5)), algo.Options{Algorithm: algorithms[seed%len(algorithms)], All: true})
		o.Convention = algo.Conventions()[r.IntN(len(algo.Conventions()))]
		a := started(o, 160, 45).typed("w 3 G 1 p " + []string{"1", "1", "2", "3", "4"}[r.IntN(5)])
		wasAsked := map[[2]int64]bool{}
		for range 25 {
			before := a.step()
			a.Update([]tea.Msg{keyMsg("l"), keyMsg("j"), keyMsg("G"), keyMsg("n"), tea.MouseMsg{Button: tea.MouseButtonWheelDown}}[r.IntN(5)])
			for step := before + 1; step <= a.step(); step++ {
				for _, d := range a.timeline().Decisions(step) {
					if !wasAsked[[2]int64{int64(d.Kind), d.Reveal}] {
						t.Fatalf("seed %d: %+v was played unasked", seed, d)
					}
				}
			}
			q, ok := a.dialog.(*dialog.Question)
			if !ok {
				continue
			}
			asked[q.Kind]++
			wasAsked[[2]int64{int64(q.Kind), q.Reveal}] = true
			if leak := givenAway(a, q.Decision); leak != "" {
				t.Fatalf("seed %d: %+v: %s\n%s", seed, q.Decision, leak, a.View())
			}
			a.typed("enter")
		}
	}
	if len(asked) != 8 {
		t.Errorf("some kinds of question never came up: %v", asked)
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
func tablesInView(a *app) (labels []string) {
	search := a.scene.Search()
	switch shifts := profile.Of(search).Shifts; {
	case a.scene.View == render.Borders:
		return []string{"border"}
	case a.scene.View == render.DFA, a.scene.View == render.Search && shifts == profile.ByState:
		return append(search.Pattern().Automaton().Alphabet(), "other")
	case shifts == profile.ByBorder:
		return []string{a.screen().With(a.screen().Convention, search.Options().Algorithm.TableKind()).TableName()}
	}
	for _, table := range search.ShiftTables() {
		labels = append(labels, table.Name)
	}
	return labels
}

// givenAway says how the screen tells the answer to a question. A table that
// can't be found counts too, or a new look would leave this test blind.
func givenAway(a *app, d replay.Decision) string {
	frame := a.View()
	if dfa, ok := a.timeline().(*replay.DFA); ok && d.Reveal < dfa.RunStart() {
		return givenAwayInBuilding(a, d)
	}
	backEdges := regexp.MustCompile(`[╭╰├┬┴]─* ?[ab] ?─*[╮╯┤┬┴│]`).FindAllString(frame, -1) // the one just taken may show
	if a.step() >= d.Reveal || strings.Contains(frame, "would put") || len(backEdges) > 1 {
		return "the step, its reason or a back edge is shown"
	}
	if d.Fork != nil { // its picture has no table, and says nothing of a place until it is tried
		return regexp.MustCompile(`j=\d|border|fits\.|≠|\[\d+\]|(pmt|pi|next|nextval)  `).FindString(frame)
	}
	labels, written := tablesInView(a), 0 // how many bare entries may show
	switch a.scene.View {
	case render.Borders:
		written = d.K - 1
	case render.Table:
		n := a.screen().With(a.screen().Convention.For(a.scene.Options.Algorithm.TableKind()), algo.Next)
		if d.Nextval {
			n.Kind = algo.Nextval
		}
		if !strings.Contains(frame, "What is "+n.Entry(d.K)) {
			return "the question isn't about " + n.Entry(d.K)
		}
		first, _ := n.Convention.Entries(0)
		labels, written = []string{n.TableName()}, d.K-first
	default:
	}
	for _, label := range labels {
		entries, found := rowOf(frame, label)
		if d.Kind != exercise.Next && d.Kind != exercise.Nextval && d.Kind != exercise.Border { // but for the entry that the last step used
			entries = regexp.MustCompile(`[\[(]-?\d+`).ReplaceAllString(entries, "")
		}
		if !found {
			return "there is no row " + label + " to look at"
		} else if len(regexp.MustCompile(`\d+`).FindAllString(entries, -1)) > written {
			return "it is in the row " + label
		}
	}
	return ""
}

// givenAwayInBuilding allows the columns that are built, which the answer is to
// be worked out from.
func givenAwayInBuilding(a *app, d replay.Decision) string {
	entries, found := rowOf(a.View(), d.Char)
	switch {
	case !found:
		return "there is no row " + d.Char + " to look at"
	case a.step() >= d.Reveal, d.Kind == exercise.DFA && len(regexp.MustCompile(`\d+`).FindAllString(entries, -1)) > d.K:
		return "the step or its column is shown"
	default:
		return ""
	}
}

func TestSlidingThePattern(t *testing.T) {
	for keys, want := range map[string][]string{
		"":                                  {"text T a a b a a b ? ? ?", "Enter answer", "How far does the pattern shift?"},
		"right":                             {"shift 1?", "= ≠", `Not here. This puts "a" under the "b"`},
		"l l l":                             {"shift 3?", `It fits. "aa" lies`, "shift? 3"},
		"l l l l":                           {"shift 3 a a b ◂ passed over", "Too far."},
		"l l l l left enter":                {"Right: 3.", "✓ P is here", "score 1/1"},
		"l l l l enter":                     {"It is 3, not 4.", "shift 4? a a fits, but too far", "score 0/1"},
		"h lllllllll":                       {"shift 6?"},
		"l 3":                               {"pattern P a a b", "shift? 3▏"},
		"3 enter":                           {"Right: 3."},
		"99 enter":                          {"It is 3, not 99.", `shift 2? a✗ a b a "a" under "b"`},
		"pgdown":                            {"The answer is 3."},
		"x enter":                           {"not a whole number"},
		"3 enter l":                         {"j=?", "Where does j resume, counting from 0?"},
		"3 enter l 3 enter":                 {"It is 2, not 3. You gave the shift", "score 1/2"},
		"3 enter l 2 enter g G":             {"That is the end.", "score 2/2"},
		"esc a j enter G l l l l":           {"Too far."},
		"c c c c c 3 enter l":               {"counting from 1?"},
		"tab tab G enter G enter G l enter": {"Right: 0."},
	} {
		t.Run(keys, func(t *testing.T) {
			started(searching("aabaabaac", "aabaac", algo.Options{}), 80, 24).typed("p G "+keys).shows(t, want...)
		})
	}
}

func TestNoFeedbackTellsTheNextAnswer(t *testing.T) {
	a := started(Options{}, 80, 24).typed("p G 2 enter")
	a.shows(t, "It is 3, not 2.")
	a.lacks(t, "You gave", "j =", "j=")
	a.typed("l").lacks(t, "-1")
}

func TestNextvalRefusesThePlaceThatFailsAgain(t *testing.T) {
	a := started(searching("aabaac", "aaac", algo.Options{Algorithm: algo.KMPNextval}), 80, 24).typed("p G l l")
	a.shows(t, `This tries "a" again where it has just failed.`)
	a.typed("l enter l").shows(t, "score 1/1", "-1 is before it")
}

func TestSlidingInTheTableGivesJAsTheBookCountsIt(t *testing.T) {
	for convention, want := range map[algo.Convention]string{algo.PMT: "Right: 1.", algo.OneBased: "Right: 2."} {
		o := searching("", "abacababc", algo.Options{})
		o.Convention = convention
		started(o, 80, 24).typed("3 : 18 enter p l l l enter").shows(t, want, "length 1")
	}
}

func TestALongPatternStaysInViewAsItSlides(t *testing.T) {
	a := started(searching(strings.Repeat("ab", 90), strings.Repeat("ab", 60)+"c", algo.Options{}), 60, 16).typed("p G")
	a.shows(t, "i=120")
	a.typed("l").shows(t, "≠ shift 1? ▸abab")
	a.typed("l").shows(t, "shift 2? ─▸abab")
}

// clrs counts from 1, and the convention that writes its nextval from 0.
func TestNextvalIsAskedInOneBaseThroughout(t *testing.T) {
	for _, view := range []string{"1", "3"} {
		var players []*app
		for _, convention := range []algo.Convention{algo.CLRS, algo.ShiftedZero} {
			o := searching("aabaacaabaabab", "aabaab", algo.Options{Algorithm: algo.KMPNextval})
			o.Convention = convention
			players = append(players, started(o, 100, 30).typed(view+" p"))
		}
		for _, key := range strings.Fields(strings.Repeat("j right right enter j 1 enter ", 8)) {
			_, got, _ := strings.Cut(players[0].typed(key).View(), "\n") // the first row names the convention
			if _, want, _ := strings.Cut(players[1].typed(key).View(), "\n"); got != want {
				t.Fatalf("got\n%s\nwant\n%s", got, want)
			}
		}
	}
}

func TestTheNextHashIsAsked(t *testing.T) {
	for keys, want := range map[string]string{
		"":          "With base 10, mod 11, the hash is 4. Now 5 (weight 10) leaves and 1 enters.",
		"3 enter":   "Right: 3.",
		"-8 enter":  "a hash is from 0 to 10",
		"9 enter":   "That is the hash once one has left.",
		"3 enter G": "the hash is 3. Now 9 (weight 10) leaves",
	} {
		a := started(searching("591464256", "36", algo.Options{Algorithm: algo.RabinKarp, Modulus: 11}), 60, 16).typed("p G")
		a.lacks(t, "5×10)")
		a.typed(keys).shows(t, want)
	}
}
