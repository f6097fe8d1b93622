package canvas

import (
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
	"github.com/rivo/uniseg"
)

// WidestProse is the longest line that is still easy to read.
const WidestProse = 110

// Wrap breaks safe text into lines of at most width, by Unicode's rules: at
// spaces, between Chinese characters, and never before closing punctuation.
// The text may have parts marked by [Inked] and [Chip].
func Wrap(role Role, text string, width int) (block Block) {
	plain, stretches := parseMarks(role, text)
	at := 0
	for _, line := range breakLines(plain, max(width, 2)) {
		at += strings.Index(plain[at:], line)
		block = append(block, setLine(plain, at, at+len(line), stretches))
		at += len(line)
	}
	return block
}

func breakLines(text string, width int) (lines []string) {
	for paragraph := range strings.Lines(text) {
		used := sureToFit(paragraph, width)
		line := paragraph[:used]
		for phrase := range phrases(strings.TrimRight(paragraph[used:], "\n"), width) {
			if used > 0 && used+Width(strings.TrimRight(phrase, " ")) > width {
				lines = append(lines, strings.TrimRight(line, " "))
				line, used = "", 0
			}
			line, used = line+phrase, used+Width(phrase)
		}
		lines = append(lines, strings.TrimRight(line, " "))
	}
	return lines
}

// sureToFit returns how much ASCII goes on the first line whatever follows: up
// to the last plain gap between two words. Unicode's rules are slow to apply.
func sureToFit(text string, width int) (length int) {
	isLetter := func(c byte) bool { return 'a' <= c && c <= 'z' }
	for k := 1; k <= width && k+1 < len(text) && text[k-1] < utf8.RuneSelf; k++ {
		if text[k] == ' ' && (isLetter(text[k-1]) || text[k-1] == ',') && isLetter(text[k+1]) {
			length = k + 1
		}
	}
	return length
}

// phrases yields pieces that each fit a line and are best kept whole. A short
// formula such as "j = next[6] = 3" is one, and so are a sentence's last number
// with the word before it, and a name with a hyphen.
func phrases(text string, width int) iter.Seq[string] {
	return func(yield func(string) bool) {
		phrase := ""
		for state := -1; text != ""; {
			var word string
			word, text, _, state = uniseg.FirstLineSegmentInString(text, state)
			phrase += word
			if text != "" && belongsWith(word, text) && Width(phrase) < width/3 {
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

func belongsWith(word, rest string) bool {
	after := strings.TrimLeft(rest, "0123456789")
	isLastNumber := len(after) < len(rest) && strings.HasPrefix(after, ".") && strings.HasSuffix(word, " ")
	return isLastNumber || strings.HasSuffix(word, "-") || strings.HasSuffix(word, "…") || isOperator(word) || isOperator(rest[:min(2, len(rest))])
}

func isOperator(word string) bool { return word == "= " || word == "- " || word == "+ " }
