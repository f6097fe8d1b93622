package canvas

import (
	"iter"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/rivo/uniseg"
)

// WidestProse is the longest line that is still easy to read.
const WidestProse = 110

// Wrap breaks safe text into lines of at most width, by Unicode's rules: at
// spaces, between Chinese characters, and never before closing punctuation.
func Wrap(role Role, text string, width int) Block {
	var block Block
	width = max(width, 2)
	for paragraph := range strings.Lines(text) {
		line, used := "", 0
		for phrase := range phrases(strings.TrimRight(paragraph, "\n"), width) {
			if used > 0 && used+Width(strings.TrimRight(phrase, " ")) > width {
				block = append(block, Text(role, strings.TrimRight(line, " ")))
				line, used = "", 0
			}
			line, used = line+phrase, used+Width(phrase)
		}
		block = append(block, Text(role, strings.TrimRight(line, " ")))
	}
	return block
}

// phrases yields pieces that each fit a line and are best kept whole. A short
// formula such as "j = next[6] = 3" is one, and so is a name with a hyphen.
func phrases(text string, width int) iter.Seq[string] {
	return func(yield func(string) bool) {
		phrase := ""
		for state := -1; text != ""; {
			var word string
			word, text, _, state = uniseg.FirstLineSegmentInString(text, state)
			phrase += word
			if text != "" && (strings.HasSuffix(word, "-") || strings.HasSuffix(word, "…") || isOperator(word) || isOperator(text[:min(2, len(text))])) && Width(phrase) < width/3 {
				continue
			}
			if Width(strings.TrimRight(phrase, " ")) > width {
				phrase = ansi.Hardwrap(phrase, width, true)
			}
			for piece := range strings.SplitSeq(phrase, "\n") {
				if !yield(piece) {
					return
				}
			}
			phrase = ""
		}
	}
}

func isOperator(word string) bool { return word == "= " || word == "- " || word == "+ " }
