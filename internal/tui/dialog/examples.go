package dialog

import (
	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/lesson"
	"kmpviz/internal/tui/screen"
)

// An Example is something built in, and the topic that it is listed under.
type Example struct {
	examples.Lesson
	TopicID string
}

// BuiltIn returns the examples and the tour, in the order in which to learn them.
func BuiltIn() []Example {
	var all []Example
	for _, topic := range lesson.Topics() {
		for _, name := range topic.Names {
			builtIn, _ := examples.Named(name)
			all = append(all, Example{builtIn, topic.TitleID})
		}
	}
	return all
}

// Row returns the example's row in a list.
func (e Example) Row(d screen.Display) screen.MenuRow {
	return screen.MenuRow{Name: e.Name, Detail: e.Title.In(d.Language)}
}

// Examples returns a list of what is built in. It ends in [ChoseLesson].
func Examples(d screen.Display) Dialog {
	all := BuiltIn()

	return NewList(d, Menu{
		Title: Titled("picker.examples"),
		Count: len(all),
		Entry: func(d screen.Display, k int) screen.MenuRow { return all[k].Row(d) },
		Headings: func(d screen.Display, k int) []screen.MenuRow {
			return []screen.MenuRow{{Name: d.Word(all[k].TopicID)}}
		},
		Preview:     func(d screen.Display, k int) canvas.Block { return DrawStrings(d, all[k].Scenes[0]) },
		PreviewRows: 2,
		CanFilter:   true,
		choose:      func(k int) Result { return ChoseLesson{all[k].Lesson} },
	})
}

// DrawStrings draws a scene's text and pattern, a line each.
func DrawStrings(d screen.Display, scene examples.Scene) canvas.Block {
	labels := []string{d.Word("row.text"), d.Word("row.pattern")}
	column := 1 + widget.Gutter(labels...)

	var block canvas.Block
	for k, text := range []*algo.Text{scene.Text, scene.Pattern.Text} {
		shown := canvas.Shorten(d.Substring(text, 0, text.Len()), d.Width-column-1, d.Glyphs.Ellipsis)

		var line canvas.Line
		line.Put(1, canvas.Quiet, labels[k])
		line.Put(column, canvas.Strong, shown)
		block = append(block, line)
	}
	return block
}
