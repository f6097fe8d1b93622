package quiz

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/marking"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
)

const (
	mismatchNeedNotReset = "A mismatch need not lead to 0: what was read may still end with a prefix."
	gaveNext             = "You gave next's value, which nextval improves on."
	gaveShift            = "You gave the shift, not the resume index j."
)

func offByOne(base int) string {
	return fmt.Sprintf("That is off by one: here positions count from %d.", base)
}

func notLongest(border string) string {
	return fmt.Sprintf("%q is a border, but not the longest.", border)
}

// resumeDiagnosis words what is wrong with a j, where next resumes at a border of what has matched.
func resumeDiagnosis(matched string, border, base, j int) string {
	switch {
	case isBorder(matched, j-base):
		return notLongest(matched[:j-base])
	case j == len(matched)-border:
		return gaveShift
	case j == border+1-base:
		return offByOne(base)
	default:
		return ""
	}
}

func TestPredictionsAreDiagnosedOnlyWhereThatIsTrue(t *testing.T) {
	cases := []struct {
		decision replay.Decision
		given    int
		want     string
	}{
		{replay.Decision{Kind: exercise.DFA, K: 4, Answer: 1}, 0, mismatchNeedNotReset},
		{replay.Decision{Kind: exercise.DFA, K: 0, Answer: 1}, 0, ""},
		{replay.Decision{Kind: exercise.Next, K: 1, Answer: 0}, 1, `A border must be shorter than "a" itself.`},
		{replay.Decision{Kind: exercise.Nextval, K: 1, Answer: 0, Nextval: true, NeedsSentinel: true}, -1, ""},
		{replay.Decision{Kind: exercise.Resume, K: 1, Answer: 0}, -1, ""},
		{replay.Decision{Kind: exercise.Comparisons, Answer: 9}, 8, ""},
	}

	for _, c := range cases {
		p := Prediction{Decision: c.decision, Pattern: fixture.Pattern("abaabc")}
		if got := p.Diagnosis(english, c.given); got != c.want {
			t.Errorf("%d for %+v: got %q, want %q", c.given, c.decision, got, c.want)
		}
	}
}

// An expectation is what a prediction should ask, and how it should be marked.
type expectation struct {
	prompt    string
	right     int
	diagnosis func(wrong int) string
}

func noDiagnosis(int) string { return "" }

// expect takes a decision's numbers on trust, since package replay's tests check them.
// Likewise it takes the sentences about a border from package marking.
func (s sheet) expect(d replay.Decision) expectation {
	if d.NeedsSentinel {
		s = s.forNextval()
	}

	switch d.Kind {
	case exercise.Resume:
		return s.expectResume(d)
	case exercise.Next, exercise.Nextval:
		return s.expectEntry(d)
	case exercise.Backup:
		diagnoses := map[int]string{d.Answer + 1 - s.base(): offByOne(s.base())}
		diagnoses[d.K+s.base()] = "Only KMP leaves i where it is."
		diagnosis := func(wrong int) string { return diagnoses[wrong] }
		return expectation{"At which i does the next pass begin?", d.Answer + s.base(), diagnosis}
	case exercise.Border:
		pattern := fixture.Pattern(s.pattern)
		diagnosis := func(wrong int) string { return marking.BorderSlip(english, pattern, d.K, wrong) }
		return expectation{fmt.Sprintf("How long is the longest border of %q?", s.pattern[:d.K]), d.Answer, diagnosis}
	case exercise.DFA:
		diagnosis := func(wrong int) string {
			if wrong == 0 && !strings.HasPrefix(s.pattern[d.K:], d.Char) {
				return mismatchNeedNotReset
			}
			return ""
		}
		return expectation{fmt.Sprintf("State %d reads %q. Which state comes next?", d.K, d.Char), d.Answer, diagnosis}
	case exercise.Restart:
		prompt := fmt.Sprintf("X is state %d, and reads %q. What does X become?", d.K, d.Char)
		return expectation{prompt, d.Answer, noDiagnosis}
	default:
		return expectation{"How far does the pattern shift?", d.Answer, noDiagnosis}
	}
}

func (s sheet) expectResume(d replay.Decision) expectation {
	base := s.base()
	right := d.Answer + base

	if !d.Nextval {
		prompt := fmt.Sprintf("Where does j resume, counting from %d?", base)
		if d.Choice.IsSelf {
			prompt = fmt.Sprintf("Where does j fall back to, counting from %d?", base)
		}
		diagnosis := func(wrong int) string { return resumeDiagnosis(s.pattern[:d.K], d.Answer, base, wrong) }
		return expectation{prompt, right, diagnosis}
	}

	diagnosis := func(wrong int) string {
		switch wrong {
		case s.table(algo.Next)[d.K] + base:
			return gaveNext
		case d.K - d.Answer:
			return gaveShift
		case d.Answer + 1 - base:
			return offByOne(base)
		default:
			return ""
		}
	}
	prompt := fmt.Sprintf("Where does j resume? The first position is %d, and %d is before it.", base, base-1)
	return expectation{prompt, right, diagnosis}
}

func (s sheet) expectEntry(d replay.Decision) expectation {
	added := map[algo.Convention]int{algo.MinusOne: -1, algo.OneBased: +1}
	name := func(c algo.Convention) string {
		return strings.Replace(entryName(c, d.K), "next", d.Kind.String(), 1)
	}

	n := english.With(s.convention, algo.Next)
	if d.Nextval {
		n.Kind = algo.Nextval
	}

	diagnosis := func(wrong int) string { return marking.EntrySlip(n, fixture.Pattern(s.pattern), d.K, wrong) }
	return expectation{"What is " + name(s.convention) + "?", d.Answer + added[s.convention], diagnosis}
}

// allDecisions returns those of every timeline, except Rabin-Karp's.
func allDecisions(text, pattern string) []replay.Decision {
	trace := func(a algo.Algorithm) *algo.Trace {
		return algo.NewTrace(fixture.Search(text, pattern, algo.Options{Algorithm: a, All: true}))
	}
	timelines := []replay.Timeline{
		replay.NewBorders(fixture.Pattern(pattern)),
		replay.NewTable(fixture.Pattern(pattern), algo.Next),
		replay.NewTable(fixture.Pattern(pattern), algo.Nextval),
		replay.NewDFA(trace(algo.DFA)),
		replay.Search{Trace: trace(algo.KMP)},
		replay.Search{Trace: trace(algo.KMPNextval)},
		replay.Search{Trace: trace(algo.Naive)},
	}

	var decisions []replay.Decision
	for _, timeline := range timelines {
		timeline.Index(10_000)
		last, _ := timeline.Last()
		for step := range last + 1 {
			decisions = append(decisions, timeline.Decisions(step)...)
		}
	}
	return decisions
}

func TestEveryPredictionStatesAndDiagnosesItsNumbers(t *testing.T) {
	conventions := algo.Conventions()
	kinds := map[exercise.Kind]bool{}
	turn := 0

	for text, pattern := range fixture.RandomPairs(40) {
		for _, d := range allDecisions(text, pattern) {
			kinds[d.Kind] = true
			turn++
			s := sheet{text: text, pattern: pattern, convention: conventions[turn%len(conventions)]}
			n := english.With(s.convention, algo.Next)
			p := Prediction{Decision: d, Pattern: fixture.Pattern(pattern)}

			want := s.expect(d)
			if p.Prompt(n) != want.prompt || p.RightAnswer(n) != want.right {
				t.Fatalf("%+v: got %s %d, want %s %d", s, p.Prompt(n), p.RightAnswer(n), want.prompt, want.right)
			}
			convertsBothWays := func(shift int) bool {
				return p.ConvertShift(n, shift) == want.right && p.ConvertShift(n, want.right) == shift
			}
			if p.Slides() && !convertsBothWays(d.Choice.Shift) {
				t.Fatalf("%+v: a shift of %d doesn't stand for %d: %s", s, d.Choice.Shift, want.right, want.prompt)
			}

			for wrong := -2; wrong <= max(d.K, d.Answer)+2; wrong++ {
				if wrong == want.right {
					continue
				}
				if hint := p.Hint(n, wrong); hint == "" || strings.Contains(hint, locale.Broken) {
					t.Fatalf("%+v: %s %d has the hint %q", s, want.prompt, wrong, hint)
				}
				if got := p.Diagnosis(n, wrong); got != want.diagnosis(wrong) {
					t.Fatalf("%+v: %s %d\n got %s\nwant %s", s, want.prompt, wrong, got, want.diagnosis(wrong))
				}
			}
		}
	}

	if len(kinds) != 8 {
		t.Errorf("only these kinds were asked: %v", kinds)
	}
}

func TestAHashIsAskedForAndDiagnosed(t *testing.T) {
	// The window 92 has the hash 4. Without its 9 that is 2, and then 27 has the hash 5.
	search := fixture.Search("5927", "26", algo.Options{Algorithm: algo.RabinKarp, Modulus: 11})
	decision := replay.Decision{Kind: exercise.Hash, Window: search.RollingHash().At(1), Answer: 5}
	p := Prediction{Decision: decision, Pattern: search.Pattern()}

	const prompt = "With base 10, mod 11, the hash is 4. Now 9 (weight 10) leaves and 7 enters. The new hash?"
	if p.Prompt(english) != prompt || p.RightAnswer(english.With(algo.OneBased, algo.Next)) != 5 {
		t.Errorf("%s %d", p.Prompt(english), p.RightAnswer(english))
	}

	const unreduced = "Yours has the right remainder, but a hash is from 0 to 10."
	const halfDone = "That is the hash once one has left. Multiply it by the base, and add the one that enters."
	diagnoses := map[int]string{-6: unreduced, 2: halfDone, 16: unreduced, 27: unreduced}
	for wrong := -12; wrong <= 30; wrong++ {
		if got := p.Diagnosis(english, wrong); wrong != 5 && got != diagnoses[wrong] {
			t.Errorf("%d: got %q, want %q", wrong, got, diagnoses[wrong])
		}
	}
}
