package dialog

import (
	"fmt"
	"slices"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/lesson"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/tui/screen"
)

func titled(id string) func(screen.Display) string {
	return func(d screen.Display) string { return d.Word(id) }
}

// Examples returns a list of what is built in. It ends in [ChoseLesson].
func Examples(d screen.Display) Dialog {
	var lessons []examples.Lesson
	var topicIDs []string
	for _, topic := range lesson.Topics() {
		for _, name := range topic.Names {
			builtIn, _ := examples.Named(name)
			lessons = append(lessons, builtIn)
			topicIDs = append(topicIDs, topic.TitleID)
		}
	}

	return newPicker(d, menu{
		title: titled("picker.examples"),
		count: len(lessons),
		entry: func(d screen.Display, k int) (name, detail string) {
			return lessons[k].Name, lessons[k].Title.In(d.Language)
		},
		group:   func(d screen.Display, k int) string { return d.Word(topicIDs[k]) },
		preview: func(d screen.Display, k int) canvas.Block { return DrawStrings(d, lessons[k].Scenes[0]) },
		choose:  func(k int) Result { return ChoseLesson{lessons[k]} },

		previewRows: 2,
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

// Conventions returns a list in which a learner can know their book's by its name, or by
// its table for a sample. It opens at the display's own, and ends in [ChoseConvention].
func Conventions(d screen.Display, sample *algo.Pattern) Dialog {
	const rowWidth = 21 // seven entries

	all := algo.Conventions()
	booksOf := func(d screen.Display, k int) string { return d.Word("books." + all[k].String()) }

	p := newPicker(d, menu{
		title: func(d screen.Display) string {
			return d.Say("picker.convention", locale.Args{"pattern": d.Prefix(sample, sample.Len())})
		},
		count: len(all),
		entry: func(d screen.Display, k int) (name, detail string) {
			row := ""
			for _, value := range all[k].Values(sample, algo.Next) {
				row += fmt.Sprintf("%2d ", value)
			}
			return all[k].String(), fmt.Sprintf("%-*s %s", rowWidth, row, booksOf(d, k))
		},
		preview: func(d screen.Display, k int) canvas.Block {
			return d.Prose(canvas.Plain, booksOf(d, k)+"\n"+d.With(all[k], algo.Next).Definition())
		},
		choose: func(k int) Result { return ChoseConvention{all[k]} },

		previewRows: 3,
	})
	p.list.Select(slices.Index(all, d.Convention))
	return p
}

// Algorithms returns a list of algorithms, open at the current one. It ends in
// [ChoseAlgorithm].
func Algorithms(d screen.Display, current algo.Algorithm) Dialog {
	all := algo.Algorithms()

	p := newPicker(d, menu{
		title:  titled("picker.algorithm"),
		count:  len(all),
		entry:  func(d screen.Display, k int) (name, detail string) { return describe(d, all[k]) },
		choose: func(k int) Result { return ChoseAlgorithm{all[k]} },
	})
	p.list.Select(slices.Index(all, current))
	return p
}

func describe(d screen.Display, a algo.Algorithm) (name, summary string) {
	return d.Algorithm(a), d.Word(profile.For(a).Gist)
}

// Runners returns a list of algorithms, with those of a race ticked. It ends
// in [ChoseRunners].
func Runners(d screen.Display, race []*algo.Search) Dialog {
	all := algo.Algorithms()
	isTicked := map[algo.Algorithm]bool{}
	for _, search := range race {
		isTicked[search.Options().Algorithm] = true
	}

	return newPicker(d, menu{
		title: titled("picker.runners"),
		count: len(all),
		entry: func(d screen.Display, k int) (name, detail string) {
			name, detail = describe(d, all[k])
			if isTicked[all[k]] {
				return "[x] " + name, detail
			}
			return "[ ] " + name, detail
		},
		toggle: func(k int) { isTicked[all[k]] = !isTicked[all[k]] },
		choose: func(int) Result {
			return ChoseRunners{slices.DeleteFunc(all, func(a algo.Algorithm) bool { return !isTicked[a] })}
		},
	})
}
