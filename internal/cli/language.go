package cli

import (
	"errors"
	"os"

	"golang.org/x/text/language"

	"kmpviz/internal/locale"
)

// chooseLanguage looks ahead for --lang, since the help and any complaint
// about the other flags are already in it.
func (p *program) chooseLanguage(arguments []string) error {
	p.Printer = locale.For(locale.FromEnvironment(os.Getenv))
	if unshowable() != nil {
		p.Printer = locale.For(language.English)
	}
	source, name := "KMPVIZ_LANG", os.Getenv("KMPVIZ_LANG")
	for k := 0; k < len(arguments) && arguments[k] != "--"; k++ {
		if flag, value, hasValue := cutFlag(arguments[k]); flag == "lang" && hasValue {
			source, name = "--lang", value
		} else if flag == "lang" && k+1 < len(arguments) {
			source, name = "--lang", arguments[k+1]
		}
	}
	if name == "" {
		return nil
	}
	tag, err := choose(source, name, locale.Parse, locale.Languages())
	if err == nil {
		p.Printer = locale.For(tag)
	}
	return err
}

// unshowable returns a notice if the locale says that the terminal doesn't take
// UTF-8. It is in English whatever the language, or it would be garbled too.
func unshowable() error {
	charset := locale.OtherCharset(os.Getenv)
	if charset == "" {
		return nil
	}
	return errors.New(locale.For(language.English).Say("usage.needs_utf8", locale.Args{"charset": charset}))
}
