package dialog

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/tui/screen"
)

// Algorithms returns a list of algorithms, open at the current one. It ends in
// [ChoseAlgorithm].
func Algorithms(d screen.Display, current algo.Algorithm) Dialog {
	all := algo.Algorithms()

	return NewList(d, Menu{
		Title:  Titled("picker.algorithm"),
		Count:  len(all),
		Entry:  func(d screen.Display, k int) screen.MenuRow { return describe(d, all[k]) },
		Start:  slices.Index(all, current),
		choose: func(k int) Result { return ChoseAlgorithm{all[k]} },
	})
}

func describe(d screen.Display, a algo.Algorithm) screen.MenuRow {
	return screen.MenuRow{Name: d.Algorithm(a), Detail: d.Word(profile.For(a).Gist)}
}

// Runners returns a list of algorithms, with those of a race ticked. It ends
// in [ChoseRunners].
func Runners(d screen.Display, race []*algo.Search) Dialog {
	all := algo.Algorithms()
	isTicked := map[algo.Algorithm]bool{}
	for _, search := range race {
		isTicked[search.Options().Algorithm] = true
	}

	return NewList(d, Menu{
		Title: Titled("picker.runners"),
		Count: len(all),
		Entry: func(d screen.Display, k int) screen.MenuRow {
			box := "[ ] "
			if isTicked[all[k]] {
				box = "[x] "
			}

			row := describe(d, all[k])
			row.Name = box + row.Name
			return row
		},
		toggle: func(k int) { isTicked[all[k]] = !isTicked[all[k]] },
		choose: func(int) Result {
			return ChoseRunners{slices.DeleteFunc(all, func(a algo.Algorithm) bool { return !isTicked[a] })}
		},
	})
}
