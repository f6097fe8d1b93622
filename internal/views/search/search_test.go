package search

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

func TestTheCountsAreThoseOfTheEventsSoFar(t *testing.T) {
	checkSamples(t, always, func(s sample) (got, want string) {
		var comparisons, matches, hashTests, falseHits int
		for _, pass := range s.passes {
			comparisons += len(pass.compared)
			if pass.isFound {
				matches++
			}
			if pass.isHashed {
				hashTests++
			}
			if s.mismatch(pass) >= 0 {
				falseHits++
			}
		}
		if s.event.Kind == algo.Compare && !s.event.Equal { // the next step calls it a false hit
			falseHits--
		}

		work := fmt.Sprintf("comparisons %d shifts %d", comparisons, len(s.passes)-1)
		if s.uses(algo.DFA) {
			work = strings.Replace(work, "comparisons", "transitions", 1)
		}

		switch {
		case s.uses(algo.RabinKarp):
			const format = "hash tests %d comparisons %d false hits %d matches %d"
			want = fmt.Sprintf(format, hashTests, comparisons, falseHits, matches)
		case s.options.All:
			want = fmt.Sprintf("%s matches %d", work, matches)
		default:
			want = work
		}

		if canBackUp := !s.isKMP() && !s.uses(algo.DFA) && !s.uses(algo.RabinKarp); canBackUp {
			want += fmt.Sprint(" backups ", s.backups)
		}
		return viewtest.Words(widget.Figures(sampleWidth, s.page.Counts...)), want
	})
}

func TestOnlyAShiftMoves(t *testing.T) {
	checkSamples(t, always, func(s sample) (got, want string) {
		return fmt.Sprint(s.view.Movement(s.step) > 0), fmt.Sprint(s.isShift())
	})
}

func TestTheDFAsCardLightsTheTransitionTaken(t *testing.T) {
	isTransition := func(s sample) bool { return s.event.Kind == algo.Transition }
	checkSamples(t, isTransition, func(s sample) (got, want string) {
		label := s.text[s.event.I:][:1]
		if !strings.Contains(s.pattern, label) {
			label = "other"
		}

		cell := row(s.card(), label)[1+s.event.J]
		return coloured(cell.Text, cell.Background), coloured(fmt.Sprintf("[%d]", s.event.To), canvas.Accent)
	})
}

// card draws the view's own card with all the rows that it can use.
func (s sample) card() canvas.Block { return drawCard(s.page) }

func drawCard(page views.Page) canvas.Block {
	card := page.Cards[0]
	return card.Draw(sampleWidth, max(card.PreferredRows, card.MaxRows))
}

func TestConcealingHidesEveryEntryButThoseInUse(t *testing.T) {
	o := viewtest.Options(80, 24, algo.PMT)
	o.Conceal = true

	for _, c := range []struct {
		algorithm algo.Algorithm
		step      int64
		label     string
		want      string
	}{
		{algorithm: algo.KMP, step: 6, label: "pmt", want: "pmt ? ? ? ? ? ?"},
		{algorithm: algo.KMP, step: 7, label: "pmt", want: "pmt ? ? ? ? [2] ?"},
		{algorithm: algo.BoyerMoore, step: 1, label: "last", want: "last ? ? ? ?"},
		{algorithm: algo.BoyerMoore, step: 2, label: "last", want: "last [3] ? ? ?"},
		{algorithm: algo.BoyerMoore, step: 2, label: "good", want: "good ? ? ? ? ? (1)"},
		{algorithm: algo.DFA, step: 1, label: "a", want: "a [1] ? ? ? ? ? ?"},
	} {
		v := open("abaabaabcabaabc", "abaabc", algo.Options{Algorithm: c.algorithm})
		card := drawCard(v.Page(c.step, views.NewContext(o)))
		if got := viewtest.Words(row(card, c.label)); got != c.want {
			t.Errorf("%s, step %d: got %q, want %q", c.algorithm, c.step, got, c.want)
		}
	}
}

func TestALongSearchKeepsIInViewOverItsCharacter(t *testing.T) {
	pattern := strings.Repeat("ab", 40) + "c"
	text := strings.Repeat("x", 70) + strings.Repeat("ab", 45) + "c"
	v := open(text, pattern, algo.Options{})

	compared := 0
	for step := range viewtest.Steps(v) {
		event := snapshotAt(v, step).Event
		if event.Kind != algo.Compare {
			continue
		}

		compared++
		frame := viewtest.Draw(v, step, viewtest.Options(60, 13, algo.PMT))
		ruler := frame[1].String()
		column := canvas.Width(ruler[:max(strings.Index(ruler, "▾"), 0)])
		under := []rune(frame[2].String())[column]
		if !strings.Contains(ruler, fmt.Sprint("i=", event.I)) || under != rune(text[event.I]) {
			t.Fatalf("step %d: want i=%d over %q in\n%s", step, event.I, text[event.I], frame)
		}
	}
	if compared < len(text) {
		t.Errorf("only %d comparisons were drawn", compared)
	}
}

func TestMarksDoNotHangUnderThePassBefore(t *testing.T) {
	view := New(fixture.Search("aaaabaaaac", "aaaac", algo.Options{}))
	frame := viewtest.Draw(view, 26, viewtest.Options(80, 21, algo.PMT))

	marks := slices.IndexFunc(frame, func(line canvas.Line) bool { return strings.Contains(line.String(), "✓") })
	if frame[marks-1].Width() > 0 || !strings.Contains(frame[marks-2].String(), "pass 5") {
		t.Errorf("no gap parts pass 5 from the marks of pass 6:\n%s", frame)
	}
}
