// Package locale holds everything that a person reads, in every language.
package locale

import (
	"bytes"
	"cmp"
	"embed"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/nicksnyder/go-i18n/v2/i18n/template"
	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/language"
)

//go:embed messages/*.toml
var catalogues embed.FS

// Broken marks a message that is missing or lacks an argument. Tests look for
// it; a user would see it rather than lose a lecture to a panic.
const Broken = "!MESSAGE!"

// Args fills the placeholders of a message.
type Args map[string]string

// A Printer words messages in one language.
type Printer struct {
	Language  language.Tag
	localizer *i18n.Localizer
	sources   sync.Map // each message used so far, unfilled, by id
	straight  *Printer // see [Printer.StraightQuotes]; nil if this is that one
}

var (
	// Each catalogue is read on first use, to keep start-up short.
	printers = func() map[language.Tag]func() *Printer {
		all := map[language.Tag]func() *Printer{}
		for _, tag := range Languages() {
			all[tag] = sync.OnceValue(func() *Printer { return load(tag) })
		}
		return all
	}()
)

// For returns the printer that best suits a language.
func For(tag language.Tag) *Printer {
	if printer, ok := printers[tag]; ok {
		return printer()
	}
	known, _ := Match(tag)
	return printers[known]()
}

func load(tag language.Tag) *Printer {
	bundle := i18n.NewBundle(tag)
	bundle.RegisterUnmarshalFunc("toml", toml.Unmarshal)
	if _, err := bundle.LoadMessageFileFS(catalogues, "messages/"+tag.String()+".toml"); err != nil {
		panic(err) // embedded, so tests rule this out
	}
	localizer := i18n.NewLocalizer(bundle, tag.String())
	return &Printer{Language: tag, localizer: localizer, straight: &Printer{Language: tag, localizer: localizer}}
}

var straightener = strings.NewReplacer("“", `"`, "”", `"`)

// StraightQuotes returns the printer for --ascii. Curly quotes are the only
// marks in the wording on whose width terminals disagree.
func (p *Printer) StraightQuotes() *Printer { return cmp.Or(p.straight, p) }

// Say words the message with the given id.
func (p *Printer) Say(id string, args Args) string {
	source, known := p.sources.Load(id)
	if !known {
		source = p.source(&i18n.LocalizeConfig{MessageID: id})
		p.sources.Store(id, source)
	}
	return p.fill(id, source.(string), args)
}

// Word words a message that has no placeholders.
func (p *Printer) Word(id string) string { return p.Say(id, nil) }

// Count words a quantity, such as "1 shift" or "12,345 shifts".
func (p *Printer) Count(id string, n int64) string {
	return p.fill(id, p.source(&i18n.LocalizeConfig{MessageID: id, PluralCount: n}), Args{"n": Grouped(n)})
}

// Sentences joins sentences, with spaces if the language uses them.
func (p *Printer) Sentences(sentences ...string) string { return p.join("join.sentences", sentences) }

// SentenceGap returns what goes between two sentences: a space, or in Chinese nothing.
func (p *Printer) SentenceGap() string { return p.Say("join.sentences", Args{"a": "", "b": ""}) }

// List joins the items of a list.
func (p *Printer) List(items ...string) string { return p.join("join.list", items) }

func (p *Printer) join(separatorID string, items []string) string {
	joined := ""
	for _, item := range items {
		if joined == "" || item == "" {
			joined += item
		} else {
			joined = p.Say(separatorID, Args{"a": joined, "b": item})
		}
	}
	return joined
}

// source returns a message with its placeholders still in it.
func (p *Printer) source(config *i18n.LocalizeConfig) string {
	config.TemplateParser = template.IdentityParser{}
	text, err := p.localizer.Localize(config)
	if err != nil {
		return Broken + config.MessageID
	}
	if p.straight == nil {
		return straightener.Replace(text)
	}
	return text
}

// fill replaces each {{.name}}, which is all the templating that messages use.
// text/template is too slow for a trace that words every pass.
func (p *Printer) fill(id, source string, args Args) string {
	if strings.IndexByte(source, '{') < 0 {
		return source
	}
	text := make([]byte, 0, 256)
	for start := strings.IndexByte(source, '{'); start >= 0; start = strings.IndexByte(source, '{') {
		end := start + strings.IndexByte(source[start:], '}')
		value, given := args[source[start+len("{{."):end]]
		if !given {
			return Broken + id
		}
		text, source = append(text, source[:start]...), source[end+len("}}"):]
		if p.Language != language.English {
			text, source = closeUp(text, value, source)
		}
		text = append(text, value...)
	}
	return string(append(text, source...))
}

// closeUp takes out the spaces round a value that turns out to be Chinese. They
// are there to set a number or a Latin name apart from the words.
func closeUp(before []byte, value, after string) ([]byte, string) {
	areWide := func(a, b rune) bool { return min(a, b) >= '\u3000' && max(a, b) < utf8.RuneError }
	first, _ := utf8.DecodeRuneInString(value)
	last, _ := utf8.DecodeLastRuneInString(value)
	if words, spaced := bytes.CutSuffix(before, []byte(" ")); spaced {
		if r, _ := utf8.DecodeLastRune(words); areWide(r, first) {
			before = words
		}
	}
	if words, spaced := strings.CutPrefix(after, " "); spaced {
		if r, _ := utf8.DecodeRuneInString(words); areWide(last, r) {
			after = words
		}
	}
	return before, after
}

// Grouped writes a count with commas between its thousands.
func Grouped[N int | int64](n N) string {
	digits := strconv.FormatInt(int64(n), 10)
	for at := len(digits) - 3; at > 0 && digits[at-1] != '-'; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}
