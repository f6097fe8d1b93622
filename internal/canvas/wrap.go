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

// Wrap breaks safe text into lines of at most width cells, by Unicode's rules: at
// spaces, between Chinese characters, and never before closing punctuation.
// The text may have parts marked by [WithRole] and [Chip]. The rest gets the given role.
func Wrap(role Role, text string, width int) Block {
	marked := parseMarks(role, text)

	var block Block
	end := 0
	for _, line := range breakLines(marked.plain, max(width, maxCharWidth)) {
		// The line is looked for, since spaces were dropped at the break before it.
		start := end + strings.Index(marked.plain[end:], line)
		end = start + len(line)
		block = append(block, marked.line(start, end))
	}
	return block
}

// breakLines fills each line with as many phrases as fit.
func breakLines(text string, width int) []string {
	var lines []string
	for paragraph := range strings.Lines(text) {
		lineWidth := sureToFit(paragraph, width)
		line := paragraph[:lineWidth]
		rest := strings.TrimRight(paragraph[lineWidth:], "\n")

		for phrase := range phrases(rest, width) {
			if lineWidth > 0 && lineWidth+Width(trimEnd(phrase)) > width {
				lines = append(lines, trimEnd(line))
				line = ""
				lineWidth = 0
			}
			line += phrase
			lineWidth += Width(phrase)
		}
		lines = append(lines, trimEnd(line))
	}
	return lines
}

func trimEnd(s string) string { return strings.TrimRight(s, " ") }

// sureToFit is a short cut past Unicode's rules, which are slow to apply. It
// returns how many bytes of ASCII go on the first line whatever follows them:
// all up to the last space that lies between two ordinary words.
func sureToFit(text string, width int) int {
	isLetter := func(c byte) bool { return 'a' <= c && c <= 'z' }

	length := 0
	for k := 1; k <= width && k+1 < len(text); k++ {
		before := text[k-1]
		if before >= utf8.RuneSelf {
			break
		}

		endsWord := isLetter(before) || before == ','
		if endsWord && text[k] == ' ' && isLetter(text[k+1]) {
			length = k + 1
		}
	}
	return length
}

// phrases yields the pieces between which a line may break. Most are one word
// with the spaces after it. A piece that is wider than a line is cut up.
func phrases(text string, width int) iter.Seq[string] {
	return func(yield func(string) bool) {
		phrase := ""
		state := -1 // tells uniseg that the text starts here
		for text != "" {
			var word string
			word, text, _, state = uniseg.FirstLineSegmentInString(text, state)
			phrase += word

			// A long phrase takes no more words, or it could leave much of a line empty.
			if text != "" && staysWithNext(word, text) && Width(phrase) < width/3 {
				continue
			}

			if Width(trimEnd(phrase)) > width {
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

// staysWithNext reports whether a break between a word and the rest of its text
// would read badly, although Unicode allows one.
func staysWithNext(word, rest string) bool {
	switch {
	case strings.HasSuffix(word, " ") && startsWithLastNumber(rest): // "shifts by 3."
		return true
	case strings.HasSuffix(word, "-") || strings.HasSuffix(word, "…"): // "Rabin-Karp", "abc…xyz"
		return true
	default: // "j = next[6] = 3"
		return isOperator(word) || isOperator(rest[:min(len("= "), len(rest))])
	}
}

// startsWithLastNumber reports whether a text starts with digits and a full stop.
func startsWithLastNumber(text string) bool {
	afterDigits := strings.TrimLeft(text, "0123456789")
	return len(afterDigits) < len(text) && strings.HasPrefix(afterDigits, ".")
}

func isOperator(word string) bool { return word == "= " || word == "- " || word == "+ " }
