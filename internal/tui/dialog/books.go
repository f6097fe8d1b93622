package dialog

import (
	"fmt"
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/words/notation"
)

// bookChoices returns nil, for someone who is not sure, and then the conventions. Those that
// count from 1 come before those that count from 0, and the commoner before the rarer.
func bookChoices() []*algo.Convention {
	return []*algo.Convention{
		nil,
		new(algo.OneBased),
		new(algo.CLRS),
		new(algo.PMT),
		new(algo.Shifted),
		new(algo.MinusOne),
		new(algo.ShiftedZero),
		new(algo.Full),
		new(algo.Length),
	}
}

// BookName names the books that have a convention. For nil it says "Not sure".
func BookName(d screen.Display, convention *algo.Convention) string {
	if convention == nil {
		return d.Word("picker.not_sure")
	}
	return d.Word("books." + convention.String())
}

// SampleUnlike returns a pattern whose table tells the conventions apart, and gives away
// nothing of another pattern's. That other one may be nil.
func SampleUnlike(other *algo.Pattern) *algo.Pattern {
	sample := "abaabc"

	// A pattern that begins like "aba" has a table that begins as that sample's does.
	if other != nil && other.Len() > 2 && other.Table(algo.Next)[2] == 0 && other.Table(algo.Next)[3] == 1 {
		sample = "aabaac"
	}

	pattern, _ := algo.NewPattern(sample) // neither empty nor long
	return pattern
}

// Books returns a list in which a learner can know their book by its name, or by its table
// for a sample. It opens at the current one, which may be nil, and ends in [ChoseBook].
func Books(d screen.Display, sample *algo.Pattern, current *algo.Convention) Dialog {
	choices := bookChoices()
	isCurrent := func(c *algo.Convention) bool { return c != nil && current != nil && *c == *current }

	return NewList(d, Menu{
		Title: func(d screen.Display) string {
			return d.Say("picker.convention", locale.Args{"pattern": d.Prefix(sample, sample.Len())})
		},
		Count:       len(choices),
		Start:       max(slices.IndexFunc(choices, isCurrent), 0),
		Entry:       func(d screen.Display, k int) screen.MenuRow { return bookRow(d, sample, choices[k]) },
		Headings:    func(d screen.Display, k int) []screen.MenuRow { return bookHeadings(d, sample, choices[k]) },
		Preview:     func(d screen.Display, k int) canvas.Block { return describeBook(d, choices[k]) },
		PreviewRows: 2,
		choose:      func(k int) Result { return ChoseBook{choices[k]} },
	})
}

func bookRow(d screen.Display, sample *algo.Pattern, convention *algo.Convention) screen.MenuRow {
	row := screen.MenuRow{Name: BookName(d, convention)}
	if convention != nil {
		row.Detail = inColumns(notation.Row("", convention.Values(sample, algo.Next)))
		row.DetailRole = canvas.Strong
	}
	return row
}

// bookHeadings returns the indices above a table. The first group also has the sample's letters.
func bookHeadings(d screen.Display, sample *algo.Pattern, convention *algo.Convention) []screen.MenuRow {
	if convention == nil {
		return nil
	}

	n := d.With(*convention, algo.Next)
	name := n.Say("picker.counts_from", locale.Args{"base": n.Position(0)})
	if convention.Base() == 0 {
		// Two of these tables have one more entry.
		indices := inColumns(n.PositionRow("", sample.Len()+1))
		return []screen.MenuRow{{Name: name, Detail: indices, DetailRole: canvas.Accent}}
	}

	return []screen.MenuRow{
		{Detail: inColumns(n.CharRow("", sample.Text))},
		{Name: name, Detail: inColumns(n.PositionRow("", sample.Len())), DetailRole: canvas.Accent},
	}
}

// inColumns writes the cells of a row, without its label, so that they line up with another's.
func inColumns(row []string) string {
	written := ""
	for _, cell := range row[1:] {
		written += fmt.Sprintf("%3s", cell)
	}
	return written[1:]
}

func describeBook(d screen.Display, convention *algo.Convention) canvas.Block {
	if convention == nil {
		return d.Prose(canvas.Plain, d.Word("picker.if_not_sure"))
	}

	n := d.With(*convention, algo.Next)
	facts := locale.Args{"convention": n.ConventionName(), "definition": n.Definition()}
	return d.Prose(canvas.Plain, d.Say("tables.heading", facts))
}

// AskForBook returns a screen that saves the user's book, and then goes on. Esc makes another request.
func AskForBook(settings *tui.Settings, goOn func() tui.Screen, onEsc tui.Request) tui.Screen {
	list := Books(settings.Display(), SampleUnlike(nil), settings.KnownBook())

	return NewScreen(settings, list, func(result Result) tui.Request {
		chosen, isChosen := result.(ChoseBook)
		if !isChosen {
			return onEsc
		}

		settings.ChooseBook(chosen.Convention)
		return tui.Show{Screen: goOn()}
	})
}

// OnceBookIsAsked returns a screen that needs the user's book, or first the question if it was never put.
func OnceBookIsAsked(settings *tui.Settings, goOn func() tui.Screen) tui.Screen {
	if settings.Book == tui.BookUnasked {
		return AskForBook(settings, goOn, tui.GoHome{})
	}
	return goOn()
}
