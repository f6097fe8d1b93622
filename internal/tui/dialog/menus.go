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
	return func(s screen.Display) string { return s.Word(id) }
}

// Examples returns a list of what is built in. It ends in [ChoseLesson].
func Examples(s screen.Display) Dialog {
	var lessons []examples.Lesson
	var groups []string
	for _, topic := range lesson.Topics() {
		for _, name := range topic.Names {
			lesson, _ := examples.Named(name)
			lessons, groups = append(lessons, lesson), append(groups, topic.TitleID)
		}
	}
	return newPicker(menu{
		title: titled("picker.examples"), count: len(lessons),
		entry:   func(s screen.Display, k int) (string, string) { return lessons[k].Name, lessons[k].Title.In(s.Language) },
		group:   func(s screen.Display, k int) string { return s.Word(groups[k]) },
		preview: func(s screen.Display, k int) canvas.Block { return previewOf(s, lessons[k]) },
		choose:  func(k int) Result { return ChoseLesson{lessons[k]} },
	}, s)
}

// previewOf draws the strings that a lesson opens with.
func previewOf(s screen.Display, lesson examples.Lesson) (block canvas.Block) {
	labels, scene := []string{s.Word("row.text"), s.Word("row.pattern")}, lesson.Scenes[0]
	column := 1 + widget.Gutter(labels...)
	for k, text := range []*algo.Text{scene.Text, scene.Pattern.Text} {
		var line canvas.Line
		line.Put(1, canvas.Quiet, labels[k])
		line.Put(column, canvas.Strong, canvas.Shorten(s.Run(text, 0, text.Len()), s.Width-column-1, s.Glyphs.Cut))
		block = append(block, line)
	}
	return block
}

// conventions returns a list in which a learner can know their book's by its table.
func conventions(s screen.Display, choose func(algo.Convention) Result) Dialog {
	all := algo.Conventions()
	sample, _ := algo.NewPattern("abaabc") // neither empty nor long
	return newPicker(menu{
		title: func(s screen.Display) string {
			return s.Say("picker.convention", locale.Args{"pattern": s.Prefix(sample, sample.Len())})
		},
		count: len(all),
		entry: func(s screen.Display, k int) (name, table string) {
			n := s.With(all[k], algo.Next)
			for _, value := range n.Values(sample) {
				table += fmt.Sprintf("%3d", value)
			}
			return n.ConventionName(), table
		},
		preview: func(s screen.Display, k int) canvas.Block {
			return s.Prose(canvas.Plain, s.With(all[k], algo.Next).Definition())
		},
		choose: func(k int) Result { return choose(all[k]) },
	}, s)
}

// Algorithms returns a list of algorithms, open at the current one. It ends in
// [ChoseAlgorithm].
func Algorithms(s screen.Display, current algo.Algorithm) Dialog {
	all := algo.Algorithms()
	p := newPicker(menu{
		title: titled("picker.algorithm"), count: len(all),
		entry:  func(s screen.Display, k int) (string, string) { return s.Algorithm(all[k]), gistOf(s, all[k]) },
		choose: func(k int) Result { return ChoseAlgorithm{all[k]} },
	}, s)
	p.list.Select(slices.Index(all, current))
	return p
}

func gistOf(s screen.Display, a algo.Algorithm) string { return s.Word(profile.For(a).Gist) }

// Runners returns a list of algorithms, with those of a race ticked. It ends
// in [ChoseRunners].
func Runners(s screen.Display, race []*algo.Search) Dialog {
	all, chosen := algo.Algorithms(), map[algo.Algorithm]bool{}
	for _, search := range race {
		chosen[search.Options().Algorithm] = true
	}
	return newPicker(menu{
		title: titled("picker.runners"), count: len(all),
		entry: func(s screen.Display, k int) (string, string) {
			box := "[ ] "
			if chosen[all[k]] {
				box = "[x] "
			}
			return box + s.Algorithm(all[k]), gistOf(s, all[k])
		},
		toggle: func(k int) { chosen[all[k]] = !chosen[all[k]] },
		choose: func(int) Result {
			return ChoseRunners{slices.DeleteFunc(all, func(algorithm algo.Algorithm) bool { return !chosen[algorithm] })}
		},
	}, s)
}
