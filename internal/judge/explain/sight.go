package explain

import (
	"slices"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/judge"
	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/replay"
	"kmpviz/render"
)

// sight returns a scene at the step where right KMP does something else, and
// what there is to see. It has no pattern if there is nothing.
func (r Report) sight() (heading string, scene examples.Scene) {
	n, f := r.Reader, r.Failure
	switch {
	case r.Diagnosis == bugs.Quadratic:
		scene = r.scene(f.Slowness.Family.At(cases.Limits{N: 24, M: 7}, r.Seed))
		if r.IsAboutPattern(r.Template) {
			return n.Word("watch.linear"), scene
		}
		scene.View = render.Compare
		return n.Word("watch.race"), scene
	case f.Kind == judge.Slow || len(f.Text) > longestShown:
		return "", scene
	case f.Kind != judge.Wrong:
		return r.atFirstFallback()
	case r.Diagnosis != bugs.None:
		return n.Word("watch." + r.Diagnosis.String()), r.atBug()
	}
	if table, ok := r.wrongTable(); ok {
		return n.Word("check.watch"), table.Scene()
	}
	return r.atMistake()
}

// scene opens a case at its start.
func (r Report) scene(c cases.Case) examples.Scene {
	pattern, _ := algo.NewPattern(c.Pattern) // it is short, and not empty
	scene := examples.Scene{Text: algo.NewText(c.Text), Pattern: pattern, Convention: new(r.searchNotation().Convention)}
	if r.IsAboutPattern(r.Template) {
		scene.View = render.Table
	}
	scene.Options.All = r.Format == nil || r.Format.Search != output.First
	return scene
}

// atBug follows the program's model to where it first strays.
func (r Report) atBug() examples.Scene {
	model, c := r.Models[0], r.Failure.Case
	scene := r.scene(c)
	if model.Bug == bugs.MissesEnd {
		return atLastMatch(scene)
	}
	table, isTableWrong := r.wrongTable()
	if i, ok := model.FirstSearchError(c.Text, c.Pattern); ok && !isTableWrong {
		if model.ByNextval {
			scene.Options.Algorithm = algo.KMPNextval
		}
		scene.Step = telling(model.Bug, steps(scene, func(e algo.Event) bool { return e.Kind == algo.Fallback && e.I == i }))
		return scene
	}
	if isTableWrong {
		scene.Convention = &table.Notation.Convention
	}
	i := model.FirstTableError(c.Pattern)
	return inTable(scene, telling(model.Bug, tableFallbacks(scene.Pattern, func(s algo.TableStep) bool { return s.I == i })))
}

func inTable(scene examples.Scene, step int64) examples.Scene {
	scene.View, scene.Options, scene.Step = render.Table, algo.Options{}, step
	return scene
}

func tableFallbacks(pattern *algo.Pattern, isWanted func(algo.TableStep) bool) (wanted []int64) {
	for k, step := range replay.NewTable(pattern, algo.Next).Steps {
		if step.Action == algo.TableFallback && isWanted(step) {
			wanted = append(wanted, int64(k+1))
		}
	}
	return wanted
}

// atFirstFallback is for a crash or a hang. The case has been shrunk, so if it
// still has a fallback, that is the likeliest place.
func (r Report) atFirstFallback() (heading string, scene examples.Scene) {
	heading, scene = r.Reader.Word("watch.fallback"), r.scene(r.Failure.Case)
	if fallbacks := tableFallbacks(scene.Pattern, func(s algo.TableStep) bool { return s.J > 0 }); fallbacks != nil {
		return heading, inTable(scene, fallbacks[0])
	}
	fallbacks := steps(scene, func(e algo.Event) bool { return e.Kind == algo.Fallback && e.I < scene.Text.Len() })
	if fallbacks == nil || scene.View == render.Table {
		return r.Reader.Word("watch.start"), scene
	}
	scene.Step = fallbacks[0]
	return heading, scene
}

func atLastMatch(scene examples.Scene) examples.Scene {
	scene.Step = last(steps(scene, func(e algo.Event) bool { return e.Kind == algo.Match }))
	return scene
}

// telling picks, of the fallbacks at one character, the one that the bug doesn't make.
func telling(bug bugs.Bug, fallbacks []int64) int64 {
	count := 1
	if bug == bugs.OneFallback {
		count = 2
	}
	return last(fallbacks[:min(count, len(fallbacks))])
}

// atMistake shows how the first match that was missed is reached, or why the first false one is none.
func (r Report) atMistake() (heading string, scene examples.Scene) {
	a := r.alignments()
	scene = r.scene(a.Case)
	offsets := a.offsets()
	at := slices.IndexFunc(offsets, a.isMistake)
	if at < 0 && len(a.matches) > 0 { // the case is so small that it can't do without that one
		return a.Word("watch.misses-end"), atLastMatch(scene)
	} else if at < 0 {
		return a.Word("watch.start"), scene
	}
	if slices.Contains(a.wanted, offsets[at]) {
		reaching := func(e algo.Event) bool {
			return (e.Kind == algo.Shift || e.Kind == algo.Match) && e.Offset() == offsets[at]
		}
		scene.Step = steps(scene, reaching)[0]
		return a.Word("watch.match"), scene
	}
	passing := steps(scene, func(e algo.Event) bool {
		return e.Kind == algo.Done || e.Kind == algo.Shift && e.Offset() > offsets[at]
	})
	scene.Step = passing[0]
	return a.Word("watch.no_match"), scene
}

// steps returns those of a scene's search whose events are wanted.
func steps(scene examples.Scene, isWanted func(algo.Event) bool) (wanted []int64) {
	var step int64
	for event := range scene.Search().Events() {
		if step++; isWanted(event) {
			wanted = append(wanted, step)
		}
	}
	return wanted
}

// last returns the start if there are no steps.
func last(steps []int64) int64 {
	if len(steps) == 0 {
		return 0
	}
	return steps[len(steps)-1]
}
