// Package screen draws what goes around a view's frame: the tabs, the progress
// bar and the key hints. The player and the exports share it.
package screen

import (
	"strconv"
	"strings"

	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/notation"
	"kmpviz/render"
)

// A Screen is a width to draw in, and a way to word things.
type Screen struct {
	notation.Notation
	Width int
}

// New returns the screen that suits frames drawn with the given options.
func New(o render.Options) Screen {
	return Screen{notation.New(o.Language, o.ASCII, o.Convention), o.Width}
}

// Prose wraps a user's text, line breaks and all, within the margins.
func (s Screen) Prose(role canvas.Role, text string) canvas.Block {
	lines := strings.Split(strings.TrimSpace(strings.ReplaceAll(text, "\r\n", "\n")), "\n")
	for y, line := range lines {
		lines[y] = s.Glyphs.Safe(line)
	}
	return canvas.Wrap(role, strings.Join(lines, "\n"), min(s.Width-2, canvas.WidestProse)).Indent(1)
}

// A Zone is the columns that something takes, for the mouse to find it by.
type Zone struct{ Start, End int }

// Has reports whether a column is in the zone.
func (z Zone) Has(column int) bool { return z.Start <= column && column < z.End }

// usualSettings is room that is always kept, so that the tabs don't come and go.
const usualSettings = 20

// Header draws the tabs, and the settings that bear on the scene's view. It
// returns each view's zone. Where room is short, names give way.
func (s Screen) Header(scene examples.Scene) (line canvas.Line, tabs []Zone) {
	settings := s.settings(scene)
	for shed := range 3 {
		line, tabs = nil, nil
		if shed == 0 {
			line.Put(1, canvas.Strong, "kmpviz ")
		}
		for k, view := range render.Views() {
			role, text := canvas.Quiet, strconv.Itoa(k+1)
			if shed < 2 || view == scene.View {
				text += " " + s.Word("view."+view.String())
			}
			start := line.Width() + 1
			if view == scene.View {
				role, text, start = canvas.Accent, "["+text+"]", start-1
			} else {
				text += " "
			}
			line.Put(max(start, 1), role, text)
			tabs = append(tabs, Zone{start, line.Width()})
		}
		if line.Width()+max(canvas.Width(settings), usualSettings)+2 <= s.Width {
			break
		}
	}
	line.Put(max(s.Width-1-canvas.Width(settings), line.Width()+1), canvas.Strong, settings)
	return line, tabs
}

func (s Screen) settings(scene examples.Scene) string {
	algorithm, convention := scene.Options.Algorithm, s.Convention
	var parts []string
	switch scene.View {
	case render.Search:
		parts, convention = []string{s.Algorithm(algorithm)}, convention.For(algorithm.TableKind())
	case render.Table:
		parts, convention = []string{algorithm.TableKind().String()}, convention.For(algorithm.TableKind())
	case render.Borders, render.DFA, render.Compare:
	}
	parts = append(parts, convention.String())
	if scene.Options.All && scene.View != render.Borders && scene.View != render.Table {
		parts = append(parts, s.Word("screen.all"))
	}
	return strings.Join(parts, " "+s.Glyphs.Dot+" ")
}

// Progress is where a replay stands.
type Progress struct {
	State      string
	Step, Last int64
	Final      bool // whether Last is the end
	Speed      string
}

// Progress draws the bar, and returns its zone.
func (s Screen) Progress(p Progress) (line canvas.Line, bar Zone) {
	last := locale.Grouped(p.Last)
	if !p.Final {
		last += "+"
	}
	count := func(step string) string { return s.Say("screen.step", locale.Args{"step": step, "last": last}) }
	// The room is that of the longest count, so that the bar keeps its length.
	right := canvas.Width(count(last)) + 2
	if p.Speed != "" {
		right += 7
	}
	bar = Zone{1, s.Width - right - 1}
	if p.State != "" {
		line.Put(1, canvas.Quiet, p.State)
		bar.Start = canvas.Widest(s.Word("screen.paused"), s.Word("screen.playing"), s.Word("screen.seeking")) + 2
	}
	if length := bar.End - bar.Start; length >= 4 {
		played := int(min(p.Step, p.Last) * int64(length-1) / max(p.Last, 1))
		line.Put(bar.Start, canvas.Accent, strings.Repeat(s.Glyphs.Played, played)+s.Glyphs.Knob)
		line.Add(canvas.Quiet, strings.Repeat(s.Glyphs.Across, length-1-played))
	} else {
		bar = Zone{}
	}
	line.Put(line.Width()+2, canvas.Plain, count(locale.Grouped(p.Step)))
	line.Put(max(s.Width-1-len(p.Speed), line.Width()+1), canvas.Quiet, p.Speed)
	return line, bar
}

// A Hint is a key and the message that says what it does.
type Hint struct{ Key, ID string }

// Hints draws as many hints as fit. The last two are the last to go.
func (s Screen) Hints(hints ...Hint) canvas.Line {
	for {
		var line canvas.Line
		for k, hint := range hints {
			line.Put(line.Width()+1+2*min(k, 1), canvas.Accent, hint.Key)
			line.Put(line.Width()+1, canvas.Quiet, s.Word(hint.ID))
		}
		if line.Width() <= s.Width || len(hints) <= 2 {
			return line
		}
		hints = append(hints[:len(hints)-3:len(hints)-3], hints[len(hints)-2:]...)
	}
}
