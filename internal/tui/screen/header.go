package screen

import (
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/internal/replay/profile"
	"kmpviz/internal/views/roster"
	"kmpviz/internal/words/notation"
	"kmpviz/render"
)

// usualSettings is room that is always kept, so that the tabs don't come and go.
const usualSettings = 20

// header draws the tabs, and the settings that bear on the scene's view. Where
// room is short, names give way.
func (s Display) header(scene examples.Scene) (line canvas.Line) {
	settings := s.settings(scene, notation.Notation.ConventionName)
	for shed := range 3 {
		line = nil
		if shed == 0 {
			line.Put(1, canvas.Strong, "kmpviz ")
		}
		for k, view := range render.Views() {
			text := strconv.Itoa(k + 1)
			if shed < 2 || view == scene.View {
				text += " " + s.Word("view."+view.String())
			}
			tab := canvas.Text(canvas.Quiet, " "+text+" ")
			if view == scene.View {
				tab = canvas.Tile(canvas.Accent, text, "[]")
			}
			line.PutLine(1, tab.Button(canvas.ShowView, int64(view)))
		}
		if line.Width()+max(canvas.Width(settings), usualSettings)+2 <= s.Width {
			break
		}
	}
	for _, shorter := range []func(notation.Notation) string{
		func(n notation.Notation) string { return n.Convention.String() }, func(notation.Notation) string { return "" },
	} {
		if line.Width()+canvas.Width(settings)+2 > s.Width {
			settings = s.settings(scene, shorter)
		}
	}
	line.Put(max(s.Width-1-canvas.Width(settings), line.Width()+1), canvas.Plain, settings)
	return line
}

func (s Display) settings(scene examples.Scene, name func(notation.Notation) string) string {
	algorithm, convention := scene.Options.Algorithm, s.Convention
	var parts []string
	switch scene.View {
	case render.Search:
		parts, convention = []string{s.Algorithm(algorithm)}, convention.For(algorithm.TableKind())
		if profile.For(algorithm).IgnoresNext() && name(s.Notation) != "" {
			name = notation.Notation.CountingFrom
		}
	case render.Table:
		parts, convention = []string{algorithm.TableKind().String()}, convention.For(algorithm.TableKind())
	default:
	}
	if name := name(s.With(convention, algo.Next)); name != "" {
		parts = append(parts, name)
	}
	if scene.Options.All && roster.Of(scene.View).Searches() {
		parts = append(parts, s.Word("screen.all"))
	}
	if input.IgnoresCase(scene.Pattern) {
		parts = append(parts, s.Word("screen.any_case"))
	}
	return strings.Join(parts, " "+s.Glyphs.Dot+" ")
}
