package dialog

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/screen"
)

// Examples returns a list of what is built in. It ends in [ChoseLesson].
func Examples(s screen.Screen) Dialog {
	var lessons []examples.Lesson
	for _, name := range append(examples.LessonNames(), examples.Names()...) {
		lesson, _ := examples.Named(name)
		lessons = append(lessons, lesson)
	}
	return newPicker(menu{
		titleID: "picker.examples", count: len(lessons),
		entry:  func(s screen.Screen, k int) (string, string) { return lessons[k].Name, lessons[k].Title.In(s.Language) },
		choose: func(k int) Result { return ChoseLesson{lessons[k]} },
	}, s)
}

// Runners returns a list of algorithms, with those of a race ticked. It ends
// in [ChoseRunners].
func Runners(s screen.Screen, race []*algo.Search) Dialog {
	all, chosen := algo.Algorithms(), map[algo.Algorithm]bool{}
	for _, search := range race {
		chosen[search.Options().Algorithm] = true
	}
	return newPicker(menu{
		titleID: "picker.runners", count: len(all),
		entry: func(s screen.Screen, k int) (string, string) {
			box := "[ ] "
			if chosen[all[k]] {
				box = "[x] "
			}
			return box + s.Algorithm(all[k]), ""
		},
		toggle: func(k int) { chosen[all[k]] = !chosen[all[k]] },
		choose: func(int) Result {
			return ChoseRunners{slices.DeleteFunc(all, func(algorithm algo.Algorithm) bool { return !chosen[algorithm] })}
		},
	}, s)
}
