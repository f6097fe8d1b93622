package explain

import (
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// longestShown is how many characters of a case are written out, and drawn.
const longestShown = 60

// The most pieces that a long string is spelt in, and the longest that repeats.
const (
	mostPieces  = 6
	longestUnit = 3
)

// quote is for a piece of the program's output, which may hold anything.
func quote(n notation.Notation, s string) string {
	return n.Say("join.quote", locale.Args{"a": oneLine(n, s)})
}

// oneLine writes line breaks as a template does.
func oneLine(n notation.Notation, s string) string {
	return asText(n, strings.NewReplacer("\r\n", `\n`, "\n", `\n`).Replace(strings.TrimSpace(s)), longestShown)
}

// asText makes a line of the program's output safe for a terminal.
func asText(n notation.Notation, line string, width int) string {
	line = strings.ToValidUTF8(ansi.Strip(strings.ReplaceAll(line, "\t", "    ")), "?")
	return canvas.Shorten(n.Glyphs.Safe(line), width, n.Glyphs.Cut)
}

// subject names the failing case. If it leaves any of it out, a second sentence says so.
func (r Report) subject() (named, more string) {
	n, c := r.Reader, r.Failure.Case
	text, isTextWhole := spell(n, c.Text)
	pattern, isWhole := spell(n, c.Pattern)
	facts := locale.Args{"text": text, "pattern": pattern, "n": locale.Grouped(len(c.Text)), "m": locale.Grouped(len(c.Pattern))}
	id, lengths := "subject.pattern", "subject.m"
	if !r.IsAboutPattern(r.Template) {
		id, lengths, isWhole = "subject.both", "subject.n_and_m", isWhole && isTextWhole
	}
	if facts["case"] = n.Say(id, facts); len(c.Text) <= longestShown {
		return facts["case"], ""
	}
	if !isWhole {
		more = n.Word("subject.whole")
	}
	return n.Say(lengths, facts), more
}

// spell writes a string of letters as Python would take it: "ab"*500 + "c". It
// reports false if it has had to leave some out.
func spell(n notation.Notation, s string) (spelt string, isWhole bool) {
	if len(s) <= longestShown {
		return strconv.Quote(s), true
	}
	var pieces []string
	for rest := s; len(pieces) < mostPieces; {
		unit, times := longestRepeat(rest)
		piece := strconv.Quote(unit)
		if times > 1 {
			piece += "*" + strconv.Itoa(times)
		}
		if pieces, rest = append(pieces, piece), rest[len(unit)*times:]; rest == "" {
			return strings.Join(pieces, " + "), true
		}
	}
	return `"` + n.Brief(algo.NewText(s), longestShown/2) + `"`, false
}

// longestRepeat returns the unit whose repeats cover the most of s's start.
func longestRepeat(s string) (unit string, times int) {
	unit, times = s[:1], 1
	if len(s) <= longestUnit {
		return s, 1
	}
	for length := 1; length <= longestUnit; length++ {
		count := 1
		for strings.HasPrefix(s[count*length:], s[:length]) {
			count++
		}
		if count > 1 && count*length > times*len(unit) {
			unit, times = s[:length], count
		}
	}
	return unit, times
}
