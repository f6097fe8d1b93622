package promise

import (
	"fmt"
	"testing"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/render"
)

// Lesson files and --step store step numbers, so every view checkPromises its steps.
func TestTheExamplesKeepTheirStringsAndSteps(t *testing.T) {
	var facts []string
	for _, name := range examples.Names() {
		lesson, _ := examples.Named(name)
		scene := lesson.Scenes[0]
		facts = append(facts, fmt.Sprintf("%s searches %q for %q", name, scene.Text, scene.Pattern))

		for _, view := range render.Views() {
			scene.View = view
			for _, algorithm := range algorithmsIn(view) {
				ends := lastSteps(scene, algorithm)
				facts = append(facts, fmt.Sprintf("%s %s %s ends at %s", name, view, algorithm, ends))
			}
		}
	}

	checkPromises(t, "steps", facts)
}

// algorithmsIn returns those that can change a view's steps.
func algorithmsIn(view render.View) []algo.Algorithm {
	if view == render.Search || view == render.Compare {
		return algo.Algorithms()
	}
	return []algo.Algorithm{algo.KMP, algo.KMPNextval}
}

func lastSteps(scene examples.Scene, algorithm algo.Algorithm) string {
	last := func(all, noOverhang bool) int64 {
		scene.Options = algo.Options{Algorithm: algorithm, All: all, NoOverhang: noOverhang}
		step, _ := scene.Render().Index(1 << 30)
		return step
	}

	return fmt.Sprintf("%d, all %d; without overhang %d, all %d",
		last(false, false), last(true, false), last(false, true), last(true, true))
}
