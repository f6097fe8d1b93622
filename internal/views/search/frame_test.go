package search

import (
	"fmt"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

// The tests of this file read whole frames as a person would, and check what they learn.

func open(text, pattern string, options algo.Options) views.View {
	return New(fixture.Search(text, pattern, options))
}

func snapshotAt(v views.View, step int64) replay.Snapshot {
	return v.Timeline().(replay.Search).At(step)
}

func number(s string) int {
	n, _ := strconv.Atoi(s)
	return n
}

func TestAShiftShowsWhatIsKnownAndWhatWasJumpedOver(t *testing.T) {
	const text = "abaababaabbaaab"

	skipped := regexp.MustCompile(`(?m)^ shift (\d)\? .*?✗`)
	o := viewtest.Options(80, 29, algo.PMT)
	o.Why = true

	for _, pattern := range fixture.AllStrings("ab", 5) {
		v := open(text, pattern, algo.Options{All: true})
		for step := range viewtest.Steps(v) {
			s := snapshotAt(v, step)
			if s.Event.Kind != algo.Shift {
				continue
			}

			frame := viewtest.Draw(v, step, o)
			known := pattern[:s.Event.J]
			rows := skipped.FindAllStringSubmatch(frame.String(), -1)
			inText := viewtest.Tiles(frame, "text", canvas.Border)
			inPattern := viewtest.Tiles(frame, "pass", canvas.Border)
			if inText != known || inPattern != known || len(rows) != s.Event.By-1 {
				t.Fatalf("%s, step %d: want %q known and %d skipped in\n%s", pattern, step, known, s.Event.By-1, frame)
			}

			for _, row := range rows {
				offset := s.Ended.Offset + number(row[1])
				crossed := (canvas.Width(row[0]) - len(" shift 1?   ")) / 4
				if crossed >= s.Event.I || text[crossed] == pattern[crossed-offset] {
					t.Fatalf("%s, step %d: T[%d] doesn't rule out shift %s\n%s", pattern, step, crossed, row[1], frame)
				}
			}
		}
	}
}

func TestTheStaircaseHasATileForEachComparisonThatItCounts(t *testing.T) {
	o := viewtest.Options(160, 24, algo.PMT)
	o.Asked = views.Cost

	for _, pattern := range []string{"a", "aab", "aabaac", "aaaa", "c"} {
		for _, a := range []algo.Algorithm{algo.KMP, algo.KMPNextval} {
			v := open("aabaabaaabaabaacaab", pattern, algo.Options{Algorithm: a, All: true})

			for step := range viewtest.Steps(v) {
				picture := viewtest.Draw(v, step, o)
				tiles := func(role canvas.Role) int { return canvas.Width(viewtest.Tiles(picture, "j=", role)) }
				climbs, falls, misses := tiles(canvas.Matched), tiles(canvas.Mismatched), tiles(canvas.Strong)
				comparisons := snapshotAt(v, step).Counts.Comparisons

				sum := fmt.Sprintf(`\[%d climbs?\] \+ \[%d falls?\] \+ \[%d miss(es)?\] = %d comp`,
					climbs, falls, misses, comparisons)
				if int64(climbs+falls+misses) != comparisons || !regexp.MustCompile(sum).MatchString(picture.String()) {
					t.Fatalf("%s of %s, step %d: want %s in\n%s", a, pattern, step, sum, picture)
				}
			}
		}
	}
}

func TestTheStripShowsTheWindowAndTheMatchesSoFar(t *testing.T) {
	x := func(count int) string { return strings.Repeat("x", count) }
	v := open(x(2750)+"ab"+x(2998)+"ab"+x(2998)+"ab"+x(1248), "ab", algo.Options{All: true})
	v.Timeline().Index(1 << 20)

	frame := viewtest.Draw(v, v.Timeline().PartStart(7750), viewtest.Options(80, 21, algo.PMT))
	strip := frame[1].String()
	cells := []rune(strings.TrimSpace(strings.TrimPrefix(strip, " all of T")))

	var marks []string
	for k, cell := range cells {
		if cell != '·' {
			marks = append(marks, fmt.Sprintf("%c%d", cell, (20*k+10)/len(cells)))
		}
	}
	if got := strings.Join(slices.Compact(marks), " "); got != "✓5 ✓11 #15" {
		t.Errorf("in twentieths of the text, the strip has %s:\n%s", got, strip)
	}
}

func TestTheDecidingCharacterIsLinkedToItsCell(t *testing.T) {
	for _, pattern := range fixture.AllStrings("abc", 3) {
		for _, a := range []algo.Algorithm{algo.BadCharacter, algo.Horspool, algo.Sunday} {
			v := open("abcxbabacabcbbca", pattern, algo.Options{Algorithm: a, All: true})
			for step := range viewtest.Steps(v) {
				s := snapshotAt(v, step)
				hasNoBadCharacter := a == algo.BadCharacter && s.Ended.Outcome == algo.Found
				if s.Event.Kind == algo.Shift && !hasNoBadCharacter {
					checkLink(t, s, viewtest.Draw(v, step, viewtest.Options(80, 24, algo.PMT)))
				}
			}
		}
	}
}

var callout = regexp.MustCompile(`(?:last|shift)\["(.)"\] = (-?\d+)`)

func checkLink(t *testing.T, s replay.Snapshot, frame canvas.Block) {
	t.Helper()

	a := s.Options().Algorithm
	pattern := s.Pattern().String()
	m := len(pattern)
	deciding := map[algo.Algorithm]int{algo.BadCharacter: s.Ended.Last, algo.Horspool: m - 1, algo.Sunday: m}
	i := s.Ended.Offset + deciding[a]
	for offset := s.Ended.Offset + 1; offset < s.Pass.Offset; offset++ {
		if got, _ := s.RuledOut(s.Ended, offset); got != i {
			t.Fatalf("%s for %s, step %d: offset %d clashes at T[%d], not T[%d]", a, pattern, s.Step, offset, got, i)
		}
	}

	char := s.Text().At(i)
	key := "*"
	if strings.Contains(pattern, char) {
		key = char
	}
	value := strings.LastIndex(pattern, char)
	if a == algo.Horspool {
		value = m - 1 - strings.LastIndex(pattern[:m-1], char)
	}

	lit := func(label string) string { return viewtest.Tiles(frame, label, canvas.Accent) }
	said := callout.FindStringSubmatch(frame.String())
	isInPicture := said != nil && said[1] == char && number(said[2]) == value && lit("text") == char
	cell := lit("│ last") + lit("│ shift")
	isInTable := strings.HasPrefix(lit("│ char"), key) && strings.HasPrefix(cell, "["+strconv.Itoa(value)+"]")
	if !isInPicture || !isInTable {
		t.Fatalf("%s for %s, step %d: want %s linked to %d in\n%s", a, pattern, s.Step, char, value, frame)
	}
}

var power = regexp.MustCompile(`\d+\^\d+`)

// remainderOf works out a sum as it is written on screen.
func remainderOf(t *testing.T, sum string, modulus int64) string {
	t.Helper()

	sum = power.ReplaceAllStringFunc(sum, func(written string) string {
		base, exponent, _ := strings.Cut(written, "^")
		return "1" + strings.Repeat("*"+base, number(exponent))
	})
	expression := fmt.Sprintf("((%s)%%%[2]d+%[2]d)%%%[2]d", strings.ReplaceAll(sum, "×", "*"), modulus)

	result, err := types.Eval(token.NewFileSet(), nil, token.NoPos, expression)
	if err != nil {
		t.Fatal(sum, err)
	}
	return result.Value.ExactString()
}

func TestEverySumOfAHashIsRight(t *testing.T) {
	sums := regexp.MustCompile(`([\d(][\d()×^+\- ]*?) (?:mod \d+ =|≡) (\d+)`)
	labelEnds := strings.NewReplacer(`" `, `"|`, "weight ", "|") // so that no label is read as part of a sum
	patternByText := map[string]string{"591464256": "36", "abaabaabc": "aabc", "不上不下不上": "上"}
	hashes := []algo.Options{
		{Algorithm: algo.RabinKarp, All: true, Modulus: 11},
		{Algorithm: algo.RabinKarp, All: true, Base: 31, Modulus: 101},
		{Algorithm: algo.RabinKarp, All: true, Base: 1<<32 - 1, Modulus: 1 << 32},
	}

	checked := 0
	for text, pattern := range patternByText {
		for _, options := range hashes {
			v := open(text, pattern, options)
			for step := range viewtest.Steps(v) {
				frame := viewtest.Draw(v, step, viewtest.Options(200, 30, algo.PMT)).String()
				for _, sum := range sums.FindAllStringSubmatch(labelEnds.Replace(frame), -1) {
					checked++
					if remainderOf(t, sum[1], options.Modulus) != sum[2] {
						t.Fatalf("%q is wrong in\n%s", sum[0], frame)
					}
				}
			}
		}
	}
	if checked < 400 {
		t.Errorf("only %d sums were found", checked)
	}
}
