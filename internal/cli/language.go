package cli

import (
	"errors"
	"os"

	"golang.org/x/text/language"

	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// chooseLanguage takes the language from --lang, KMPVIZ_LANG or the locale, in that
// order. It runs before the flags are parsed, since their help and any complaint
// about them must be in that language.
func (p *program) chooseLanguage(args []string) error {
	p.Printer = locale.For(language.English)
	if terminalTakesUTF8() {
		p.Printer = locale.For(locale.FromEnvironment(os.Getenv))
	}

	source := "--lang"
	name, isGiven := findLangFlag(args)
	if !isGiven {
		source = "KMPVIZ_LANG"
		name = os.Getenv(source)
	}
	if name == "" {
		return nil
	}

	tag, err := input.Choice(name, locale.Parse, locale.Languages())
	if err != nil {
		return errorAbout(source, err)
	}
	p.Printer = locale.For(tag)
	p.flags.languageIsChosen = true
	return nil
}

// findLangFlag returns the value of the last --lang that comes before any "--".
func findLangFlag(args []string) (value string, found bool) {
	for k, arg := range args {
		if arg == endOfFlags {
			break
		}

		flag := splitFlag(arg)
		switch {
		case flag.name != "lang":
			continue
		case flag.hasValue:
			value = flag.value
			found = true
		case k+1 < len(args):
			value = args[k+1]
			found = true
		}
	}
	return value, found
}

// terminalTakesUTF8 is false if the locale names another encoding, as zh_CN.GBK does.
func terminalTakesUTF8() bool { return locale.OtherCharset(os.Getenv) == "" }

// charsetNotice returns a notice if the terminal doesn't take UTF-8, or else nil.
// In any language but English it would be garbled too, so it is worded here, and
// is not a [locale.Notice], which would be translated.
func charsetNotice() error {
	if terminalTakesUTF8() {
		return nil
	}

	english := locale.For(language.English)
	return errors.New(english.Say("usage.needs_utf8", locale.Args{"charset": locale.OtherCharset(os.Getenv)}))
}
