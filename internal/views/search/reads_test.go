package search

import (
	"fmt"
	"slices"
	"testing"
	"unicode/utf8"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
)

func (s sample) reads() []int {
	reads := make([]int, len(s.text))
	for _, pass := range s.passes {
		for _, j := range pass.compared {
			reads[pass.offset+j]++
		}
	}
	return reads
}

// spanOver returns the span of a line that covers a column, or an empty one.
func spanOver(line canvas.Line, column int) canvas.Span {
	for _, span := range line {
		if span.Column <= column && column < span.Column+span.Width {
			return span
		}
	}
	return canvas.Span{}
}

func TestEachCharacterHasTheCountOfItsReads(t *testing.T) {
	checkSamples(t, func(s sample) bool { return s.uses(algo.Naive) }, func(s sample) (got, want string) {
		for i, count := range s.reads() {
			switch {
			case count > 1:
				want += s.text[i:i+1] + coloured(fmt.Sprint(count), canvas.Accent)
			case count == 1:
				want += s.text[i:i+1] + coloured("1", canvas.Quiet)
			default:
				want += s.text[i:i+1] + coloured("", canvas.Plain)
			}
		}

		card := s.card()
		for _, char := range letters(row(card, "text")) {
			count := spanOver(row(card, "reads"), char.Column)
			got += char.Text + coloured(count.Text, count.Role)
		}
		return got, want
	})
}

func TestTheBarsAreInProportionToTheReads(t *testing.T) {
	// Two rows make the scale shrink, and five make heights need rounding.
	for _, barRows := range []int{2, 5} {
		checkBars(t, barRows)
	}
}

func checkBars(t *testing.T, barRows int) {
	t.Helper()

	levels := []rune("▁▂▃▄▅▆▇█")
	checkSamples(t, func(s sample) bool { return s.uses(algo.Naive) }, func(s sample) (got, want string) {
		card := s.page.Cards[0].Draw(sampleWidth, barRows+2)

		var eighths []int
		for _, char := range letters(row(card, "text")) {
			height := 0
			for _, line := range card[:barRows] {
				level, _ := utf8.DecodeRuneInString(spanOver(line, char.Column).Text)
				height += 1 + slices.Index(levels, level)
			}
			eighths = append(eighths, height)
		}

		// A bar is the least height that is not short of its share.
		readsAtTop := max(slices.Max(s.reads()), min(barRows, len(s.pattern)))
		var wanted []int
		for _, count := range s.reads() {
			height := 0
			for height*readsAtTop < count*barRows*len(levels) {
				height++
			}
			wanted = append(wanted, height)
		}
		return fmt.Sprint(eighths), fmt.Sprint(wanted)
	})
}
