package narrate_test

import (
	"fmt"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/narrate"
)

// A slideOracle writes what should be said of each place that a learner slides the pattern to.
type slideOracle struct {
	script
	pattern string
	matched int
	kind    algo.TableKind
	isTable bool // whether the table is being built, so that a copy slides under the pattern
}

func (o slideOracle) rightShift() int { return o.matched - failure(o.pattern, o.kind, o.matched) }

func (o slideOracle) avoidsFailed() bool { return o.kind == algo.Nextval && o.matched < len(o.pattern) }

func (o slideOracle) place(by int) string {
	if o.isTable {
		return fmt.Sprint("length ", o.matched-by)
	}
	return fmt.Sprint("shift ", by)
}

func (o slideOracle) char(j int, role canvas.Role) string { return quoted(o.pattern[j:j+1], role) }

func (o slideOracle) instructions() string {
	matched := quoted(o.pattern[:o.matched], canvas.Matched)

	switch {
	case o.matched == 0:
		return o.say("Nothing has matched. Slide the pattern to the next place to try.")
	case o.avoidsFailed():
		return o.say("Slide the pattern right until nothing clashes with %s, "+
			"and %s isn't tried again where it has just failed.", matched, o.char(o.matched, canvas.Mismatched))
	case o.isTable:
		return o.say("Slide the copy right until the part of it under %s agrees, or none is left there. "+
			"The new j comes just after it.", matched)
	default:
		return o.say("Slide the pattern right until the part of it under %s agrees, or none is left there.", matched)
	}
}

func (o slideOracle) sentence(by int) string {
	if by == 0 {
		return o.instructions()
	}

	overlap := o.matched - by
	for j := range overlap {
		if o.pattern[j] != o.pattern[by+j] {
			return o.say("Not at %s.\nThis puts %s under the %s that has been read.", o.place(by),
				o.char(j, canvas.Mismatched), o.char(by+j, canvas.Matched))
		}
	}

	right := o.place(o.rightShift())
	switch {
	case o.avoidsFailed() && overlap >= 0 && o.pattern[overlap] == o.pattern[o.matched]:
		return o.say("Not at %s.\nThis tries %s again where it has just failed.",
			o.place(by), o.char(overlap, canvas.Mismatched))
	case by > o.rightShift() && o.isTable:
		return o.say("Too far.\nThe overlap also fits at %s. That longer border might grow, and be missed.", right)
	case by > o.rightShift():
		return o.say("Too far.\nWhat has matched doesn't rule this out, but nor does it rule out %s. "+
			"A match could begin there, and be missed.", right)
	case overlap > 0:
		return o.say("The overlap fits at %s.\n%s lies under the same characters. "+
			"Only the overlap is judged, not the rest.",
			o.place(by), quoted(o.pattern[:overlap], canvas.Border))
	default:
		return o.say("Nothing overlaps what has matched, so nothing rules this out.\n" +
			"The pattern is yet to be compared here.")
	}
}

func TestEveryPlaceThatThePatternCanBeSlidTo(t *testing.T) {
	wordings := script{}

	k := 0
	for text, pattern := range fixture.RandomPairs(80) {
		oracle := slideOracle{script: wordings, pattern: pattern}
		for _, algorithm := range []algo.Algorithm{algo.KMP, algo.KMPNextval} {
			search := fixture.Search(text, pattern, algo.Options{Algorithm: algorithm, All: true})
			oracle.kind = algorithm.TableKind()
			checkSlides(t, replay.Search{Trace: algo.NewTrace(search)}, oracle, nthBook(k).forKind(oracle.kind))
		}

		oracle.kind = algo.Next
		oracle.isTable = true
		checkSlides(t, replay.NewTable(fixture.Pattern(pattern), algo.Next), oracle, nthBook(k))
		k++
	}

	wordings.mustHaveUsed(t, 10)
}

// checkSlides tries every shift at each of a timeline's choices.
func checkSlides(t *testing.T, timeline replay.Timeline, oracle slideOracle, b book) {
	t.Helper()
	n := b.notation(oracle.kind)

	timeline.Index(1 << 20)
	last, _ := timeline.Last()
	for step := range last {
		for _, decision := range timeline.Decisions(step) {
			if !decision.Slides() {
				continue
			}

			choice := *decision.Choice
			oracle.matched = decision.K
			for by := range choice.Furthest() + 1 {
				if got, want := lines(narrate.Attempt(n, choice, by)), oracle.sentence(by); got != want {
					t.Fatalf("%q, step %d, by %d:\n got %q\nwant %q", oracle.pattern, step, by, got, want)
				}
				if got, want := narrate.PlaceLabel(n, choice, by), oracle.place(by); got != want {
					t.Fatalf("%q, step %d, by %d: got %q, want %q", oracle.pattern, step, by, got, want)
				}
			}

			i := pointed(fmt.Sprint("i = ", choice.Ended.Offset+oracle.matched+b.base))
			want := fmt.Sprintf("The pattern has slid by %d, and %s has not moved.", oracle.rightShift(), i)
			if got := lines(narrate.Landed(n, choice)); got != want {
				t.Fatalf("%q, step %d:\n got %q\nwant %q", oracle.pattern, step, got, want)
			}
		}
	}
}
