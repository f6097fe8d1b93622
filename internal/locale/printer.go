// Package locale holds everything that a person reads, in every language.
//
// Each language has a catalogue under messages. Code names a message by its id,
// which is its table and its key there, joined by a dot.
package locale

import (
	"embed"
	"strconv"
	"strings"
	"sync"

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
	Language language.Tag

	localizer *i18n.Localizer
	templates sync.Map // each message used so far, by id, with its placeholders unfilled

	straightensQuotes bool
	straight          *Printer // what StraightQuotes returns
}

var printers = lazyPrinters()

// lazyPrinters reads each catalogue on first use, to keep start-up short.
func lazyPrinters() map[language.Tag]func() *Printer {
	all := map[language.Tag]func() *Printer{}
	for _, tag := range Languages() {
		all[tag] = sync.OnceValue(func() *Printer { return newPrinter(tag) })
	}
	return all
}

// For returns the printer that best suits a language.
func For(tag language.Tag) *Printer {
	if printer, ok := printers[tag]; ok {
		return printer()
	}

	known, _ := Match(tag)
	return printers[known]()
}

func newPrinter(tag language.Tag) *Printer {
	bundle := i18n.NewBundle(tag)
	bundle.RegisterUnmarshalFunc("toml", toml.Unmarshal)
	if _, err := bundle.LoadMessageFileFS(catalogues, "messages/"+tag.String()+".toml"); err != nil {
		panic(err) // the catalogues are embedded, so tests rule this out
	}
	localizer := i18n.NewLocalizer(bundle, tag.String())

	straight := &Printer{Language: tag, localizer: localizer, straightensQuotes: true}
	straight.straight = straight
	return &Printer{Language: tag, localizer: localizer, straight: straight}
}

var curlyToStraight = strings.NewReplacer("“", `"`, "”", `"`)

// StraightQuotes returns the printer for --ascii. Curly quotes are the only
// marks in the wording on whose width terminals disagree.
func (p *Printer) StraightQuotes() *Printer { return p.straight }

// Say words the message with the given id.
func (p *Printer) Say(id string, args Args) string {
	cached, found := p.templates.Load(id)
	if !found {
		cached = p.template(&i18n.LocalizeConfig{MessageID: id})
		p.templates.Store(id, cached)
	}
	return p.fill(id, cached.(string), args)
}

// Word words a message that has no placeholders.
func (p *Printer) Word(id string) string { return p.Say(id, nil) }

// Count words a quantity, such as "1 shift" or "12,345 shifts".
func (p *Printer) Count(id string, n int64) string { return p.CountWith(id, n, Grouped(n)) }

// CountWith is [Printer.Count] for a number that is written already, perhaps in a colour.
func (p *Printer) CountWith(id string, n int64, written string) string {
	form := p.template(&i18n.LocalizeConfig{MessageID: id, PluralCount: n})
	return p.fill(id, form, Args{"n": written})
}

// Sentences joins sentences, with spaces if the language uses them.
func (p *Printer) Sentences(sentences ...string) string { return p.join("join.sentences", sentences) }

// SentenceGap returns what goes between two sentences: a space, or in Chinese nothing.
func (p *Printer) SentenceGap() string { return p.Say("join.sentences", Args{"a": "", "b": ""}) }

// List joins the items of a list.
func (p *Printer) List(items ...string) string { return p.join("join.list", items) }

// join puts items together two at a time with a message. It leaves out empty ones.
func (p *Printer) join(id string, items []string) string {
	joined := ""
	for _, item := range items {
		if joined == "" {
			joined = item
		} else if item != "" {
			joined = p.Say(id, Args{"a": joined, "b": item})
		}
	}
	return joined
}

// template returns a message with its placeholders still in it.
func (p *Printer) template(config *i18n.LocalizeConfig) string {
	config.TemplateParser = template.IdentityParser{}
	message, err := p.localizer.Localize(config)
	if err != nil {
		return Broken + config.MessageID
	}

	if p.straightensQuotes {
		return curlyToStraight.Replace(message)
	}
	return message
}

// Grouped writes a count with commas between its thousands.
func Grouped[N int | int64](n N) string {
	digits := strconv.FormatInt(int64(n), 10)
	for at := len(digits) - 3; at > 0 && digits[at-1] != '-'; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}
