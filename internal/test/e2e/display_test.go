//go:build unix

package e2e

import (
	"regexp"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
)

func hasMoreThanASCII(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return r > '~' })
}

func TestATerminalThatTakesNoUTF8IsToldSoInASCII(t *testing.T) {
	p := player(t, "LANG=zh_CN.GBK").sees("UTF-8. Set the terminal")
	p.send("l").sees("step 0/14").send("j").sees("step 8/14")
	p.send("q").exits(0)

	if hasMoreThanASCII(p.output()) {
		t.Errorf("%q", p.output())
	}
}

func TestADumbTerminalGetsTheTrace(t *testing.T) {
	player(t, "TERM=dumb", "ab", "b").exits(0).sees("here is the trace").sees("Found at position 1.")
}

func TestThePlayerSpeaksTheLocalesLanguage(t *testing.T) {
	player(t, "LANG=zh_TW.UTF-8").sees("模式字串").send("jq").exits(0)
}

func TestThePlayerUsesNoMoreColoursThanItMay(t *testing.T) {
	style := regexp.MustCompile(`\x1b\[[\d;]+m`)
	outputWith := func(args ...string) string {
		return player(t, append(args, "play")...).sees(atRest).send("j").sees("step 8/14").output()
	}

	if plain := outputWith("NO_COLOR=1", "--ascii"); style.MatchString(plain) || hasMoreThanASCII(plain) {
		t.Errorf("with NO_COLOR and --ascii: %q", plain)
	}

	const beyond16Colours = "38;"
	if basic := outputWith("TERM=xterm"); !style.MatchString(basic) || strings.Contains(basic, beyond16Colours) {
		t.Errorf("not 16 colours: %q", basic)
	}
}

func TestMarksHaveTheirColoursOnATerminalAndInExports(t *testing.T) {
	const scene = " --example textbook --step 7"
	p := player(t, words("TERM=xterm-256color --theme light"+scene)...).sees("step 7/14")
	picture := printedBy(t, "export"+scene)
	page := printedBy(t, "export --format html"+scene)

	for _, c := range []struct {
		mark    string
		indexed ansi.IndexedColor
		hex     string
	}{
		{mark: "✓", indexed: 28, hex: "#008700"},
		{mark: "✗", indexed: 160, hex: "#d70000"},
		{mark: "→", indexed: 26, hex: "#005fd7"},
	} {
		if got := p.colourOf(c.mark); got != c.indexed {
			t.Errorf("%s is %v on the terminal, want %v", c.mark, got, c.indexed)
		}

		fill := regexp.MustCompile(`<g fill="([^"]*)".*<text[^>]*>` + c.mark).FindStringSubmatch(picture)
		if fill == nil || fill[1] != c.hex {
			t.Errorf("%s is %q in the picture, want %s", c.mark, fill, c.hex)
		}

		class := regexp.MustCompile(`<span class="(\w+)">[^<]*<i>` + c.mark).FindStringSubmatch(page)
		if class == nil || !strings.Contains(page, "."+class[1]+" { color: "+c.hex+";") {
			t.Errorf("%s isn't %s on the page", c.mark, c.hex)
		}
	}
	p.send("q").exits(0)
}

func TestTheThemeComesFromTheFlagTheEnvironmentOrTheTerminal(t *testing.T) {
	const (
		question = "\x1b]11;?"
		white    = "\x1b]11;rgb:ffff/ffff/ffff\a"
		black    = "\x1b]11;rgb:0000/0000/0000\x1b\\"

		// These are the colours of a tick.
		onEither, onDark, onLight ansi.IndexedColor = 29, 78, 28
	)

	for _, c := range []struct {
		line, answer string
		asks         bool
		want         ansi.IndexedColor
	}{
		{line: "play", asks: true, want: onEither},
		{line: "play", asks: true, answer: white, want: onLight},
		{line: "KMPVIZ_THEME=light play --theme auto", asks: true, answer: black, want: onDark},
		{line: "KMPVIZ_THEME=dark play", want: onDark},
		{line: "KMPVIZ_THEME=dark play --theme light", want: onLight},
	} {
		p := player(t, words("TERM=xterm-256color "+c.line)...).sees("step 0/14")
		p.send(c.answer + "l").sees("step 1/14")
		p.until("the theme of "+c.line, func() bool { return p.colourOf("✓") == c.want })
		p.send("q").exits(0)

		if asked := strings.Contains(p.output(), question); asked != c.asks {
			t.Errorf("%s: the terminal was asked for its background: %t", c.line, asked)
		}
	}
}

func TestAnExportIsLightWhateverThePlayersTheme(t *testing.T) {
	for _, line := range []string{"KMPVIZ_THEME=dark export ab b", "export ab b --theme auto"} {
		if printedBy(t, line) != printedBy(t, "export ab b --theme light") {
			t.Errorf("%s is not light", line)
		}
	}
}

func TestATraceHasThePlayersColoursOnATerminalOnly(t *testing.T) {
	const line = " trace abaabab abab"
	shownWith := func(setting string) string {
		return player(t, words(setting+line)...).exits(0).sees("It took").output()
	}

	coloured := shownWith("TERM=xterm-256color")
	for _, tile := range []string{"48;5;79m a  b  a ", "48;5;160m b ", "48;5;220m a "} {
		if !strings.Contains(coloured, tile) {
			t.Errorf("no %q in %q", tile, coloured)
		}
	}

	piped := printedBy(t, "TERM=xterm-256color"+line)
	for row := range strings.SplitSeq(piped, "\n") {
		if !strings.Contains(ansi.Strip(coloured), row) {
			t.Errorf("the terminal lacks %q", row)
		}
	}

	for _, setting := range []string{"NO_COLOR=1", "TERM=dumb"} {
		if plain := shownWith(setting); strings.ReplaceAll(plain, "\r", "") != piped {
			t.Errorf("with %s: %q", setting, plain)
		}
	}
}

func TestATerminalWithWideLinesGetsASCII(t *testing.T) {
	const (
		narrow = "\x1b[1;8R"
		wide   = "\x1b[1;15R"
	)

	for _, c := range []struct {
		line, answer  string
		asks, isASCII bool
	}{
		{line: "play", asks: true},
		{line: "play", asks: true, answer: narrow},
		{line: "play", asks: true, answer: wide, isASCII: true},
		{line: "play --ascii=false"},
		{line: "KMPVIZ_ASCII=0 play"},
		{line: "KMPVIZ_ASCII=1 play", isASCII: true},
		{line: "KMPVIZ_ASCII=1 play --ascii=false"},
	} {
		p := player(t, words(c.line)...).sees("step 0/14")
		p.send(c.answer + "l").sees("step 1/14")
		p.until("the marks of "+c.line, func() bool { return hasMoreThanASCII(p.text()) != c.isASCII })

		p.send("U").until("the other marks", func() bool { return hasMoreThanASCII(p.text()) == c.isASCII })
		p.send("q").exits(0).isRestored()

		if asked := strings.Contains(p.output(), ansi.RequestCursorPositionReport); asked != c.asks {
			t.Errorf("%s: the terminal was asked for its cursor: %t", c.line, asked)
		}
	}
}

func TestTheVariableForASCIIServesEveryCommand(t *testing.T) {
	if got := printedBy(t, "KMPVIZ_ASCII=1 compare abaab ab"); hasMoreThanASCII(got) {
		t.Error(got)
	}
	got := kmpviz(t, "KMPVIZ_ASCII=maybe", "table", "ab")
	if got.status != 2 || !strings.Contains(got.stderr, "KMPVIZ_ASCII") {
		t.Errorf("%+v", got)
	}
}
