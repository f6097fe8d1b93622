package home

import (
	"slices"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/lesson"
	"kmpviz/internal/store"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/player"
	"kmpviz/internal/tui/screen"
	"kmpviz/render"
)

// A purpose is what a search is chosen for.
type purpose uint8

const (
	toStep purpose = iota // through it, from its start
	toRace                // naive search against KMP, opening at the result
)

// A chooser is the list behind Explore and Compare: the user's own strings or file, the
// strings that they typed lately, and the examples.
type chooser struct {
	*dialog.Screen
	settings *tui.Settings
	purpose  purpose
	choices  []choice
}

// A choice is an entry of that list.
type choice struct {
	headingID string
	row       func(screen.Display) screen.MenuRow
	scene     *examples.Scene // to preview, or nil
	open      func() tui.Request
}

func newChooser(settings *tui.Settings, purpose purpose) *chooser {
	c := &chooser{settings: settings, purpose: purpose}
	c.choices = slices.Concat(c.ownChoices(), c.recentChoices(), c.exampleChoices())

	titleID := "choose.to_step"
	if purpose == toRace {
		titleID = "choose.to_race"
	}

	list := dialog.NewList(settings.Display(), dialog.Menu{
		Title: dialog.Titled(titleID),
		Count: len(c.choices),
		Entry: func(d screen.Display, k int) screen.MenuRow { return c.choices[k].row(d) },
		Headings: func(d screen.Display, k int) []screen.MenuRow {
			return []screen.MenuRow{{Name: d.Word(c.choices[k].headingID)}}
		},
		Preview:     c.preview,
		PreviewRows: 2,
		CanFilter:   true,
	})
	c.Screen = dialog.NewScreen(settings, list, c.act)
	return c
}

func (c *chooser) act(result dialog.Result) tui.Request {
	if chosen, isChosen := result.(dialog.Chose); isChosen {
		return c.choices[chosen.Index].open()
	}
	return tui.GoHome{}
}

func (c *chooser) preview(d screen.Display, k int) canvas.Block {
	if scene := c.choices[k].scene; scene != nil {
		return dialog.DrawStrings(d, *scene)
	}
	return nil
}

func (c *chooser) ownChoices() []choice {
	own := func(nameID, detailID string, form tui.Screen) choice {
		return choice{
			headingID: "choose.own",
			row: func(d screen.Display) screen.MenuRow {
				return screen.MenuRow{Name: d.Word(nameID), Detail: d.Word(detailID)}
			},
			open: func() tui.Request { return tui.Show{Screen: form} },
		}
	}

	return []choice{
		own("choose.strings", "choose.about_strings", newStringsForm(c)),
		own("choose.file", "choose.about_file", newFileForm(c)),
	}
}

func (c *chooser) recentChoices() []choice {
	var choices []choice
	for _, typed := range c.settings.Memory.Recent() {
		choices = append(choices, choice{
			headingID: "choose.recent",
			row:       func(d screen.Display) screen.MenuRow { return recentRow(d, typed) },
			scene:     &examples.Scene{Text: typed.Text, Pattern: typed.Pattern},
			open:      func() tui.Request { return c.playTyped(typed) },
		})
	}
	return choices
}

func recentRow(d screen.Display, typed store.Strings) screen.MenuRow {
	const widestPattern = 18

	pattern := d.Substring(typed.Pattern.Text, 0, typed.Pattern.Len())
	return screen.MenuRow{
		Name:   canvas.Shorten(pattern, widestPattern, d.Glyphs.Ellipsis),
		Detail: d.Substring(typed.Text, 0, typed.Text.Len()),
	}
}

// listedExamples leaves out the course. For a race, it keeps to the examples that show what KMP saves.
func (c *chooser) listedExamples() []dialog.Example {
	if c.purpose == toStep {
		return slices.DeleteFunc(dialog.BuiltIn(), func(e dialog.Example) bool { return e.Name == lesson.Course })
	}

	var listed []dialog.Example
	for _, name := range lesson.Races() {
		race, _ := examples.Named(name)
		listed = append(listed, dialog.Example{Lesson: race, TopicID: "choose.examples"})
	}
	return listed
}

func (c *chooser) exampleChoices() []choice {
	var choices []choice
	for _, example := range c.listedExamples() {
		choices = append(choices, choice{
			headingID: example.TopicID,
			row:       example.Row,
			scene:     &example.Scenes[0],
			open:      func() tui.Request { return c.play(example.Lesson) },
		})
	}
	return choices
}

// playTyped also makes the strings the latest of those that are remembered. Strings to step
// through are likely to be from a book, so the player has to know which.
func (c *chooser) playTyped(typed store.Strings) tui.Request {
	c.settings.Memory.AddRecent(typed)
	search := examples.Lesson{Scenes: []examples.Scene{{Text: typed.Text, Pattern: typed.Pattern}}}

	if c.purpose == toRace {
		return c.play(search)
	}
	return tui.Show{Screen: dialog.OnceBookIsAsked(c.settings, func() tui.Screen { return c.play(search).Screen })}
}

// play opens a lesson's first scene in the player.
func (c *chooser) play(chosen examples.Lesson) tui.Show {
	p := player.New(c.settings)

	if c.purpose == toRace {
		race := chosen.Scenes[0]
		race.View = render.Compare
		race.Step = player.End
		p.Load(race)
	} else {
		p.LoadExample(chosen)
	}
	return tui.Show{Screen: p, Notices: chosen.Notices}
}
