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
	"kmpviz/render"
)

// settingsRoom is always kept for the settings, so that the tabs don't come and go as they change.
const settingsRoom = 20

// A tabStyle is how much the row of tabs says. Each is shorter than the one before.
type tabStyle uint8

const (
	withProgramName tabStyle = iota
	everyTabNamed
	currentTabNamed
)

// A conventionStyle is how the header names the convention. Each is shorter than the one before.
type conventionStyle uint8

const (
	fullName conventionStyle = iota
	shortName
	noName
)

// header draws the tabs, and at the right the settings that bear on the scene's view.
// Where room is short, the tabs give way first, and then the convention's name.
func (d Display) header(scene examples.Scene) canvas.Line {
	var line canvas.Line
	fits := func(width int) bool { return line.Width()+width+2 <= d.Width }
	settings := d.settings(scene, fullName)

	for _, style := range []tabStyle{withProgramName, everyTabNamed, currentTabNamed} {
		line = d.tabs(scene.View, style)
		if fits(max(canvas.Width(settings), settingsRoom)) {
			break
		}
	}

	for _, style := range []conventionStyle{shortName, noName} {
		if !fits(canvas.Width(settings)) {
			settings = d.settings(scene, style)
		}
	}

	line.Put(max(d.Width-1-canvas.Width(settings), line.Width()+1), canvas.Plain, settings)
	return line
}

func (d Display) tabs(current render.View, style tabStyle) canvas.Line {
	var line canvas.Line
	if style == withProgramName {
		line.Put(1, canvas.Strong, "kmpviz ")
	}

	for k, view := range render.Views() {
		text := strconv.Itoa(k + 1)
		if style != currentTabNamed || view == current {
			text += " " + d.Word("view."+view.String())
		}

		tab := canvas.Text(canvas.Quiet, " "+text+" ")
		if view == current {
			tab = canvas.Tile(canvas.Accent, text, "[]")
		}
		line.PutLine(1, tab.Button(canvas.ShowView, int64(view)))
	}
	return line
}

// settings lists them, such as "KMP · pmt · all".
func (d Display) settings(scene examples.Scene, style conventionStyle) string {
	var parts []string

	switch scene.View {
	case render.Search:
		parts = append(parts, d.Algorithm(scene.Options.Algorithm))
	case render.Table:
		parts = append(parts, scene.Options.Algorithm.TableKind().String())
	default:
	}

	// Someone who hasn't chosen a convention needn't meet the word before the views of the table.
	isUnchosen := d.Convention == algo.PMT && scene.Options.Algorithm.TableKind() == algo.Next
	if style != noName && (!isUnchosen || !roster.Of(scene.View).Searches()) {
		parts = append(parts, d.conventionName(scene, style))
	}
	if scene.Options.All && roster.Of(scene.View).Searches() {
		parts = append(parts, d.Word("screen.all"))
	}
	if input.IgnoresCase(scene.Pattern) {
		parts = append(parts, d.Word("screen.any_case"))
	}
	return strings.Join(parts, " "+d.Glyphs.Dot+" ")
}

// conventionName names the convention in which the scene's view is written.
func (d Display) conventionName(scene examples.Scene, style conventionStyle) string {
	algorithm := scene.Options.Algorithm

	// These two views may show nextval, which not every convention can write.
	convention := d.Convention
	if scene.View == render.Search || scene.View == render.Table {
		convention = convention.For(algorithm.TableKind())
	}
	n := d.With(convention, algo.Next)

	switch {
	case scene.View == render.Search && profile.For(algorithm).IgnoresNext():
		return n.CountingFrom()
	case style == shortName:
		return n.Convention.String()
	default:
		return n.ConventionName()
	}
}
