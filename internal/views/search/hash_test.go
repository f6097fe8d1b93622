package search

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

func (s sample) hasWindow() bool { return s.uses(algo.RabinKarp) && len(s.text) >= len(s.pattern) }

// hashOf reads characters as the digits of a number, and takes the remainder.
func (s sample) hashOf(chars string) int64 {
	var number int64
	for _, char := range chars {
		number = number*s.options.Base + int64(char)
	}
	return number % s.options.Modulus
}

func (s sample) windowHash(offset int) int64 { return s.hashOf(s.text[offset:][:len(s.pattern)]) }

var hashLabel = regexp.MustCompile(`hash \d+`)

func TestTheBracesHaveTheirHashesAndTheColourOfTheTest(t *testing.T) {
	seen := map[canvas.Role]bool{}
	checkSamples(t, sample.hasWindow, func(s sample) (got, want string) {
		pass := s.current()
		window := s.windowHash(pass.offset)
		pattern := s.hashOf(s.pattern)

		role := canvas.Accent
		if s.event.Kind == algo.Hash && window == pattern {
			role = canvas.Matched
		} else if s.event.Kind == algo.Hash {
			role = canvas.Mismatched
		}
		seen[role] = true

		end := pass.offset + len(s.pattern)
		braces := []string{brace(pass.offset, end, role)}
		labels := []string{fmt.Sprint("hash ", window)}
		if pass.isFound {
			braces = append(braces, brace(pass.offset, end, canvas.Matched))
		} else if s.event.Kind != algo.Compare {
			braces = append(braces, brace(pass.offset, end, role))
			labels = append(labels, fmt.Sprint("hash ", pattern))
		}

		got = fmt.Sprint(s.braces(), hashLabel.FindAllString(s.picture.String(), -1))
		return got, fmt.Sprint(strings.Join(braces, "; "), labels)
	})

	if !seen[canvas.Matched] || !seen[canvas.Mismatched] {
		t.Errorf("the samples have only these colours: %v", seen)
	}
}

// wantedHashNote returns what the row of the kth pass should say of its hash.
func (s sample) wantedHashNote(k int) (note string, role canvas.Role) {
	pass := s.passes[k]
	isCurrent := k == len(s.passes)-1
	window := s.windowHash(pass.offset)
	pattern := s.hashOf(s.pattern)

	switch {
	case !pass.isHashed:
		return "", canvas.Plain
	case window != pattern && isCurrent:
		return fmt.Sprintf("window: %d ≠ %d", window, pattern), canvas.Mismatched
	case window != pattern:
		return fmt.Sprintf("window: %d ≠ %d", window, pattern), canvas.Quiet
	case s.mismatch(pass) >= 0 && (!isCurrent || s.event.Kind != algo.Compare):
		return "false hit", canvas.Mismatched
	case pass.isFound && !isCurrent:
		return fmt.Sprint("found at ", s.shown(pass.offset)), canvas.Matched
	default:
		return fmt.Sprintf("window: %d = %d", window, pattern), canvas.Matched
	}
}

func TestEachPassSaysWhatCameOfItsHash(t *testing.T) {
	hasFalseHit := false
	checkSamples(t, sample.hasWindow, func(s sample) (got, want string) {
		for k := range s.passes {
			note, role := s.wantedHashNote(k)
			want += coloured(note, role)
			hasFalseHit = hasFalseHit || note == "false hit"

			line := row(s.picture, fmt.Sprint("pass ", k+1))
			last := line[len(line)-1]
			if len(letters(canvas.Line{last})) > 0 { // the row ends with the pattern
				last = canvas.Span{}
			}
			got += coloured(last.Text, last.Role)
		}
		return got, want
	})

	if !hasFalseHit {
		t.Error("no sample has a false hit")
	}
}

func TestAShiftPointsToWhatLeavesTheWindowAndWhatEnters(t *testing.T) {
	checkSamples(t, sample.hasWindow, func(s sample) (got, want string) {
		if offset := s.current().offset; s.isShift() {
			want = fmt.Sprintf("out at %d; in at %d; ", offset-1, offset+len(s.pattern)-1)
		}

		for _, span := range s.picture[0] {
			if span.Text == "out" || span.Text == "in" {
				got += fmt.Sprintf("%s at %d; ", span.Text, s.positionAt(span.Column+1))
			}
		}
		return got, want
	})
}

func TestTheCardRollsTheWindowBeforeIntoTheCurrentOne(t *testing.T) {
	checkSamples(t, sample.hasWindow, func(s sample) (got, want string) {
		m := len(s.pattern)
		offset := s.current().offset
		weight := s.hashOf("\x01" + strings.Repeat("\x00", m-1))

		want = "Hash: base 10, mod 7; "
		want += fmt.Sprintf("pattern %d (strong); weight %d (strong); ", s.hashOf(s.pattern), weight)
		if offset == 0 {
			want += fmt.Sprintf("window %d (accent); ", s.windowHash(0))
		} else {
			rest := s.hashOf(s.text[offset:][:m-1])
			leaving := s.text[offset-1]
			entering := s.text[offset+m-1]
			want += fmt.Sprintf(`out "%c" (%d - %d×%d) mod 7 = `, leaving, s.windowHash(offset-1), leaving, weight)
			want += fmt.Sprintf("%d (strong); ", rest)
			want += fmt.Sprintf(`in "%c" (%d×10 + %d) mod 7 = `, entering, rest, entering)
			want += fmt.Sprintf("%d (accent); ", s.windowHash(offset))
		}

		got = s.page.Cards[0].Title + "; "
		for _, line := range s.card()[:mostSums] {
			if len(line) == 0 {
				continue
			}

			// TestEverySumOfAHashIsRight checks the long sums that define a hash.
			value := line[len(line)-1]
			if label := line[0].Text; label == "out" || label == "in" {
				got += coloured(viewtest.Words(line), value.Role) + "; "
			} else {
				got += label + " " + coloured(value.Text, value.Role) + "; "
			}
		}
		return got, want
	})
}

func TestASumIsWrittenAsFullyAsThereIsRoomFor(t *testing.T) {
	v := open("591464256", "3642", algo.Options{Algorithm: algo.RabinKarp, Modulus: 11})
	card := v.Page(0, views.NewContext(viewtest.Options(80, 24, algo.PMT))).Cards[0]

	for width, want := range map[int]string{
		47: "pattern (3×10^3 + 6×10^2 + 4×10 + 2) mod 11 = 1",
		46: "pattern (3×10^3+6×10^2+4×10+2) mod 11 = 1",
		40: "pattern (3×10^3 + … + 2) mod 11 = 1",
		39: "pattern 3×10^3 + 6×10^2 + 4×10 + 2 ≡ 1",
		37: "pattern 3×10^3+6×10^2+4×10+2 ≡ 1",
		31: "pattern 3×10^3 + … + 2 ≡ 1",
		22: "pattern 3×10^3+…+2 ≡ 1",
		21: "pattern 1",
	} {
		if got := viewtest.Words(card.Draw(width, card.PreferredRows)[0]); got != want {
			t.Errorf("in %d columns: got %q, want %q", width, got, want)
		}
	}
}
