package cli

import (
	"errors"
	"io/fs"
	"os"

	"kmpviz/internal/locale"
	"kmpviz/model"
	"kmpviz/render"
)

// openPlayer runs the screens until the user quits. The commands play, lesson and quiz end
// here, and no other command reads or saves what is remembered.
func openPlayer(p *program, options model.Options) error {
	options, err := withSettings(p, options)
	if err != nil {
		return err
	}
	if !p.stdout.canDraw() {
		return locale.Fail("usage.no_terminal", nil)
	}

	p.isPlaying.Store(true)
	err = model.Run(p.ctx, options)

	// The only file that the screens can't do without is the terminal, for their keys.
	if _, cannotOpen := errors.AsType[*fs.PathError](err); cannotOpen {
		return locale.Fail("usage.no_terminal", nil)
	}
	return err
}

// withSettings adds what the flags and the environment say of all the screens.
func withSettings(p *program, options model.Options) (model.Options, error) {
	theme, err := p.readPlayerTheme()
	if err != nil {
		return options, err
	}
	style, err := p.flags.readStyle()
	if err != nil {
		return options, err
	}
	convention, err := p.readConvention()
	if err != nil {
		return options, err
	}

	options.Theme = theme
	options.Code = render.Code(style.Language)
	options.Loop = render.Loop(style.Loop)
	options.Convention = conventionOrDefault(convention)
	options.Language = p.Language
	options.ASCII = p.flags.ascii
	options.KeepUnicode = p.flags.marksAreChosen
	options.NoColor = os.Getenv("NO_COLOR") != ""
	if notice := charsetNotice(); notice != nil {
		options.Lesson.Notices = append(options.Lesson.Notices, notice)
	}

	options.Remember = true
	options.Overrides = model.Overrides{
		Language:   p.flags.languageIsChosen || !terminalTakesUTF8(),
		Convention: convention != nil,
		Code:       p.flags.code != "",
		Theme:      p.flags.theme != "" || os.Getenv(themeVariable) != "",
	}
	return options, nil
}
