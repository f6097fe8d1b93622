package marking

import (
	"strings"
	"unicode"

	"kmpviz/algo"
	"kmpviz/examples"
)

// MismatchAt returns a search by a kind of table, at the shift after it first fails at j.
func MismatchAt(pattern *algo.Pattern, kind algo.TableKind, j int) examples.Scene {
	foreign := 'x'
	for strings.ContainsRune(pattern.String(), foreign) || !unicode.IsLower(foreign) && !unicode.Is(unicode.Han, foreign) {
		foreign++
	}
	scene := examples.Scene{Text: algo.NewText(pattern.Slice(0, j).String() + string(foreign) + pattern.String()), Pattern: pattern}
	if kind == algo.Nextval {
		scene.Options.Algorithm = algo.KMPNextval
	}
	scene.Step = algo.NewTrace(scene.Search()).AtPass(2).Step
	return scene
}

// ColumnStep returns the step of the DFA view at which a state's column is whole.
func ColumnStep(pattern *algo.Pattern, state int) (step int64) {
	for s := range pattern.ColumnSteps() {
		if step++; s.J == state && s.Action == algo.ColumnMatch {
			break
		}
	}
	return step
}
