package search

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/viewtest"
)

func TestTheRulerNumbersTheTextAndPointsToI(t *testing.T) {
	checkSamples(t, always, func(s sample) (got, want string) {
		kind := s.event.Kind
		isAboutWindow := s.uses(algo.RabinKarp) && kind != algo.Compare
		hasNoI := kind == algo.Done || isAboutWindow || s.hasRules() && kind == algo.Match
		if !hasNoI {
			want = fmt.Sprintf("i=%d at %d", s.shown(s.event.I), s.event.I)
		}

		numbers := 0
		for _, span := range s.picture[0] {
			position := s.positionAt(span.Column)
			switch {
			case strings.HasPrefix(span.Text, "i="):
				got += fmt.Sprintf("%s at %d", span.Text, position)
			case span.Text == strconv.Itoa(s.shown(position)):
				numbers++
			case span.Text != "out" && span.Text != "in":
				return span.Text, strconv.Itoa(s.shown(position))
			}
		}

		const mostCovered = 2 // by pointers
		if numbers > len(s.text) || numbers < len(s.text)-mostCovered {
			return fmt.Sprint(numbers, " numbers"), "one for each character"
		}
		return got, want
	})
}

func TestJIsNamedUnderItsCharacter(t *testing.T) {
	checkSamples(t, always, func(s sample) (got, want string) {
		e := s.event
		position := s.current().offset + e.J
		switch {
		case e.Kind == algo.Fallback && (e.To >= 0 || s.convention.HasSentinel()):
			want = fmt.Sprintf("j=%d→%d at %d", s.shown(e.J), s.shown(e.To), position)
		case e.Kind == algo.Match, e.Kind == algo.Done, s.uses(algo.RabinKarp) && e.Kind != algo.Compare:
		default:
			want = fmt.Sprintf("j=%d at %d", s.shown(e.J), position)
		}

		for _, span := range s.spansWith("j=") {
			got += fmt.Sprintf("%s at %d", span.Text, s.positionAt(span.Column))
		}
		return got, want
	})
}

// patternIn describes where a row has the pattern, and which character it marks as a mismatch.
func (s sample) patternIn(line canvas.Line) string {
	cells := letters(line)
	if len(cells) < len(s.pattern) {
		return "no pattern in " + viewtest.Words(line)
	}

	spelling := ""
	mismatch := -1
	for j, cell := range cells[:len(s.pattern)] {
		spelling += strings.Trim(cell.Text, " ✗")
		if cell.Role == canvas.Mismatched || cell.Background == canvas.Mismatched {
			mismatch = j
		}
	}
	return placed(spelling, s.positionAt(cells[0].Column), mismatch)
}

func placed(pattern string, offset, mismatch int) string {
	return fmt.Sprintf("%s at %d, failing at %d; ", pattern, offset, mismatch)
}

// hasPasses is false at the end of a search that had no room to compare anything.
func (s sample) hasPasses() bool { return s.event.Kind != algo.Done || s.step > 1 }

func TestEachPassHasItsNumberItsOffsetAndItsMismatch(t *testing.T) {
	checkSamples(t, sample.hasPasses, func(s sample) (got, want string) {
		for k := range s.passes {
			got += s.patternIn(row(s.picture, fmt.Sprint("pass ", k+1)))
			want += placed(s.pattern, s.passes[k].offset, s.mismatch(s.passes[k]))
		}
		return got + viewtest.Words(row(s.picture, fmt.Sprint("pass ", len(s.passes)+1))), want
	})
}

// hasNoRoomToNameMatch is true of a short match at the text's start. Its label
// fits neither inside the brace nor before it, and is left out.
func (s sample) hasNoRoomToNameMatch() bool {
	isBraced := s.current().isFound && s.event.Kind != algo.Fallback
	return isBraced && s.current().offset == 0 && len(s.pattern) <= 3
}

func TestEachMatchIsNamedWithItsPosition(t *testing.T) {
	isWanted := func(s sample) bool {
		hasMatch := slices.ContainsFunc(s.passes, func(p wantedPass) bool { return p.isFound })
		return hasMatch && !s.hasNoRoomToNameMatch()
	}

	checkSamples(t, isWanted, func(s sample) (got, want string) {
		for _, pass := range s.passes {
			if pass.isFound {
				want += fmt.Sprintf("found at %d; ", s.shown(pass.offset))
			}
		}
		for _, found := range foundAt.FindAllString(s.picture.String(), -1) {
			got += found + "; "
		}
		return got, want
	})
}

var foundAt = regexp.MustCompile(`found at \d+`)

func TestTheMarksSayWhatEachComparisonFound(t *testing.T) {
	checkSamples(t, always, func(s sample) (got, want string) {
		// The marks stand above their pass. A pass that has only just begun has none.
		number := len(s.passes)
		if s.isShift() {
			number--
		}
		pass := s.passes[number-1]
		if len(pass.compared) == 0 {
			return "", ""
		}

		for j := range len(s.pattern) {
			switch {
			case j < pass.known:
				want += fmt.Sprint(coloured("·", canvas.Border), pass.offset+j)
			case j == s.mismatch(pass):
				want += fmt.Sprint(coloured("✗", canvas.Mismatched), pass.offset+j)
			case slices.Contains(pass.compared, j):
				want += fmt.Sprint(coloured("✓", canvas.Matched), pass.offset+j)
			}
		}

		label := fmt.Sprint("pass ", number)
		y := slices.IndexFunc(s.picture, func(line canvas.Line) bool { return len(line) > 0 && line[0].Text == label })
		for _, mark := range s.picture[y-1] {
			got += fmt.Sprint(coloured(mark.Text, mark.Role), s.positionAt(mark.Column))
		}
		return got, want
	})
}

// learntColour returns the colour that the current pass has earned P[j], or Plain.
func (s sample) learntColour(j int) canvas.Role {
	e := s.event
	pass := s.current()
	isFallback := e.Kind == algo.Fallback

	switch {
	case j < 0:
		return canvas.Plain
	case isFallback && j < e.J && (j < e.To || j >= e.J-e.To):
		return canvas.Border
	case j == s.mismatch(pass):
		return canvas.Mismatched
	case j < pass.known && !isFallback && !pass.isFound:
		return canvas.Border
	case j < pass.known || slices.Contains(pass.compared, j):
		return canvas.Matched
	default:
		return canvas.Plain
	}
}

func groundsOf(cells []canvas.Span) string {
	names := ""
	for _, cell := range cells {
		names += roleNames[cell.Background] + " "
	}
	return names
}

func TestThePatternsTilesShowWhatThePassHasLearnt(t *testing.T) {
	checkSamples(t, sample.hasPasses, func(s sample) (got, want string) {
		highlighted := -1
		decider, hasDecider := s.decider()
		switch {
		case hasDecider && decider.shift == s.event.By:
			highlighted = decider.i - s.current().offset
		case hasDecider || s.uses(algo.RabinKarp):
		case s.event.Kind == algo.Start || s.isShift():
			highlighted = s.event.J
		}

		for j := range len(s.pattern) {
			role := s.learntColour(j)
			if j == highlighted {
				role = canvas.Accent
			} else if role == canvas.Plain {
				role = canvas.Strong
			}
			want += roleNames[role] + " "
		}

		tiles := letters(row(s.picture, fmt.Sprint("pass ", len(s.passes))))
		return groundsOf(tiles[:len(s.pattern)]), want
	})
}

// textColour returns the background that T[i] should have.
func (s sample) textColour(i int) canvas.Role {
	e := s.event
	j := i - s.current().offset
	decider, hasDecider := s.decider()

	var highlighted []int
	switch {
	case hasDecider:
		highlighted = []int{decider.i}
	case s.uses(algo.RabinKarp) && s.isShift():
		highlighted = []int{e.I - 1, e.I + len(s.pattern) - 1}
	case !s.uses(algo.RabinKarp) && (s.isShift() || e.Kind == algo.Start):
		highlighted = []int{e.I}
	}

	switch {
	case slices.Contains(highlighted, i):
		return canvas.Accent
	case e.Kind == algo.Fallback && 0 <= j && j < min(e.J, e.J-e.To): // of a border, only the suffix
		return canvas.Matched
	default:
		return s.learntColour(j)
	}
}

func TestTheTextsTilesShowWhatThePassHasLearnt(t *testing.T) {
	checkSamples(t, always, func(s sample) (got, want string) {
		for i, cell := range letters(row(s.picture, "text T")) {
			got += fmt.Sprint(strings.TrimSpace(cell.Text), roleNames[cell.Background], cell.Role == canvas.Quiet, i)
		}
		for i := range len(s.text) {
			want += fmt.Sprint(s.text[i:i+1], roleNames[s.textColour(i)], i < s.current().offset, i)
		}
		return got, want
	})
}

func TestAShiftIsNamedWithItsArithmetic(t *testing.T) {
	checkSamples(t, func(s sample) bool { return !s.uses(algo.RabinKarp) }, func(s sample) (got, want string) {
		if !s.isShift() {
			return describe(s.spansWith("shift ")), ""
		}

		want = fmt.Sprint("shift ", s.current().offset-s.previous().offset)
		if border := s.current().known; s.isKMP() && border > 0 {
			want += fmt.Sprintf(" = %d-%d", s.matched(s.previous()), border)
		}

		got = shiftWords.FindString(s.picture.String())
		return strings.TrimSpace(got), want
	})
}

// shiftWords leaves out the labels of skipped rows, which end in a question mark.
var shiftWords = regexp.MustCompile(`(?m)shift \d+( = \d+-\d+)?( |$)`)

func TestEachSkippedAlignmentHasARowThatRulesItOut(t *testing.T) {
	skips := func(s sample) bool { return s.isShift() && s.event.By > 1 }
	checkSamples(t, skips, func(s sample) (got, want string) {
		for by := 1; by < s.event.By; by++ {
			line := row(s.picture, fmt.Sprintf("shift %d?", by))
			offset := s.previous().offset + by
			j := slices.IndexFunc(letters(line), func(cell canvas.Span) bool { return cell.Role == canvas.Mismatched })
			if j < 0 || s.pattern[j] == s.text[offset+j] {
				return viewtest.Words(line), "a cross on a character that differs"
			}

			_, note, _ := strings.Cut(viewtest.Words(line), "skipped: ")
			got += s.patternIn(line) + note
			want += placed(s.pattern, offset, j)
			want += fmt.Sprintf(`it puts "%c" under "%c"`, s.pattern[j], s.text[offset+j])
		}
		return got + viewtest.Words(row(s.picture, fmt.Sprintf("shift %d?", s.event.By))), want
	})
}

func TestABackupSaysHowFarIGoesBack(t *testing.T) {
	backups := 0
	checkSamples(t, always, func(s sample) (got, want string) {
		// i was at the mismatch, or just past the match.
		if s.uses(algo.Naive) && s.isShift() && s.event.I < s.lastRead() {
			backups++
			from := s.previous().offset + s.matched(s.previous())
			to := s.previous().offset + 1
			want = fmt.Sprintf("from %d to %d: i goes back %d, to read these again", from, to, from-to)
		}

		for _, arrow := range s.spansWith("◂") {
			from := s.positionAt(arrow.Column + arrow.Width - 1)
			got = fmt.Sprintf("from %d to %d: ", from, s.positionAt(arrow.Column))
		}
		return got + goesBack.FindString(s.picture.String()), want
	})

	if backups == 0 {
		t.Error("i never went back")
	}
}

var goesBack = regexp.MustCompile(`i goes back.*`)

func TestBracesSpanWhatTheyName(t *testing.T) {
	seen := map[string]bool{}
	checkSamples(t, func(s sample) bool { return !s.uses(algo.RabinKarp) }, func(s sample) (got, want string) {
		label, braces := s.wantedBraces()
		seen[label] = true
		if !strings.Contains(s.picture.String(), label) && !s.hasNoRoomToNameMatch() {
			return "no label", label
		}
		return s.braces(), braces
	})

	for _, label := range []string{"suffix", "no border", "no useful border", "found at", "known"} {
		if !seen[label] {
			t.Errorf("no sample has a brace for %q", label)
		}
	}
}

func (s sample) wantedBraces() (label, braces string) {
	e := s.event
	pass := s.current()
	start := pass.offset
	isFallback := e.Kind == algo.Fallback
	longestBorder := 0
	if isFallback {
		longestBorder = printed(s.pattern, algo.Next, algo.Full)[e.J]
	}

	switch {
	case isFallback && e.To > 0:
		prefix := brace(start, start+e.To, canvas.Border)
		return "suffix", prefix + "; " + brace(start+e.J-e.To, start+e.J, canvas.Border)
	case isFallback && e.J == 0:
		return "", ""
	case isFallback && longestBorder > 0:
		return "no useful border", brace(start, start+e.J, canvas.Quiet)
	case isFallback:
		return "no border", brace(start, start+e.J, canvas.Quiet)
	case pass.isFound:
		return "found at", brace(start, start+len(s.pattern), canvas.Matched)
	case pass.known > 0 && e.Kind != algo.Done:
		return "known", brace(start, start+pass.known, canvas.Border)
	default:
		return "", ""
	}
}
