package promise

import (
	"fmt"
	"testing"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/render"
)

// Lesson files and --step store step numbers, so every view keeps its steps.
func TestTheExamplesKeepTheirStringsAndSteps(t *testing.T) {
	var facts []string
	for _, name := range examples.Names() {
		lesson, _ := examples.Named(name)
		scene := lesson.Scenes[0]
		facts = append(facts, fmt.Sprintf("%s searches %q for %q", name, scene.Text, scene.Pattern))
		for _, scene.View = range render.Views() {
			for _, algorithm := range algo.Algorithms() {
				if scene.View == render.Search || scene.View == render.Compare || algorithm == algo.KMP || algorithm == algo.KMPNextval {
					facts = append(facts, fmt.Sprintf("%s %s %s ends at %s", name, scene.View, algorithm, lastSteps(scene, algorithm)))
				}
			}
		}
	}
	keeps(t, "steps", facts)
}

func lastSteps(scene examples.Scene, algorithm algo.Algorithm) string {
	last := func(all, noOverhang bool) int64 {
		scene.Options = algo.Options{Algorithm: algorithm, All: all, NoOverhang: noOverhang}
		step, _ := scene.Render().Index(1 << 30)
		return step
	}
	return fmt.Sprintf("%d, all %d; without overhang %d, all %d", last(false, false), last(true, false), last(false, true), last(true, true))
}
