package home

import (
	"slices"
	"strconv"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
	"kmpviz/internal/views/panels"
	"kmpviz/internal/words/notation"
)

// How long a step is shown. The border, and the shift that it allows, get longer.
const (
	comparisonTime = 300 * time.Millisecond
	shiftTime      = 900 * time.Millisecond
)

// A demo is the first example, played once. It ticks only until its last frame.
type demo struct {
	example  examples.Lesson
	steps    replay.Search
	frames   []demoFrame // the one on the screen, and those still to come
	awaiting bool        // whether a tick is on its way
}

type demoFrame struct {
	step   int64
	motion widget.Motion
	lasts  time.Duration
}

// A demoTick says that a frame has had its time.
type demoTick struct{}

func newDemo() *demo {
	example, _ := examples.Named(examples.Names()[0])
	d := &demo{example: example, steps: replay.Search{Trace: algo.NewTrace(example.Scenes[0].Search())}}

	for step := int64(0); d.steps.At(step).Event.Kind != algo.Done; step++ {
		d.frames = append(d.frames, framesOf(step, d.steps.At(step).Event.Kind)...)
	}
	return d
}

// framesOf returns any movement that leads up to a step, and then the step at rest.
func framesOf(step int64, kind algo.Kind) []demoFrame {
	var frames []demoFrame
	if kind == algo.Shift {
		for _, motion := range widget.Frames(widget.SlideTime, shiftTime) {
			frames = append(frames, demoFrame{step, motion, widget.FrameTime})
		}
	}

	if kind == algo.Shift || kind == algo.Fallback {
		return append(frames, demoFrame{step: step, lasts: shiftTime})
	}
	return append(frames, demoFrame{step: step, lasts: comparisonTime})
}

func (d *demo) isOver() bool { return len(d.frames) == 1 }

func (d *demo) finish() { d.frames = d.frames[len(d.frames)-1:] }

func (d *demo) advance() {
	d.awaiting = false
	if !d.isOver() {
		d.frames = d.frames[1:]
	}
}

func (d *demo) schedule() tea.Cmd {
	if d.isOver() || d.awaiting {
		return nil
	}

	d.awaiting = true
	return tea.Tick(d.frames[0].lasts, func(time.Time) tea.Msg { return demoTick{} })
}

// draw shows the text, the pattern, and under that what the shift has saved.
func (d *demo) draw(display screen.Display, isLarge bool) canvas.Block {
	frame := d.frames[0]
	now := d.steps.At(frame.step)
	pass := now.Pass

	c := views.NewContext(views.Options{Notation: display.Notation, Width: display.Width})
	g := c.Grid(widget.GridSpec{
		Gutter:    widget.Gutter(panels.TextLabel(c), panels.PatternLabel(c)),
		Positions: now.Text().Len(),
		CharWidth: 1,
		Large:     isLarge,
	})

	learnt := backgroundsAt(now)
	text := panels.TextRow(c, g, now.Text(), pass.Offset, learnt.MovedBy(pass.Offset))
	pattern := panels.SlidingRow{
		Label:       panels.PatternLabel(c),
		Chars:       now.Pattern(),
		From:        pass.Offset - pass.By,
		To:          pass.Offset,
		Arrow:       true,
		Backgrounds: learnt,
	}.Row(g, frame.motion)

	if now.Event.Kind == algo.Match {
		pattern = panels.WithNote(g, pattern, 0, canvas.Matched, c.Glyphs.Tick+" "+c.Word("home.found"))
	}

	var under canvas.Line
	if pass.By > 0 && !frame.motion.Moving() {
		shift := c.Say("note.shift", locale.Args{"by": strconv.Itoa(pass.By)})
		label := widget.LabelAround(g.Left(pass.Offset-pass.By), g.Left(pass.Offset)-1, canvas.Accent, shift)
		under = g.Braces(panels.KnownBrace(c, pass), label)
	}
	return slices.Concat(g.AtTileHeight(text), g.AtTileHeight(pattern), canvas.Block{under}).Indent(1)
}

// backgroundsAt colours the pattern by what its pass has learnt. A fallback adds the border's two ends.
func backgroundsAt(now replay.Snapshot) panels.Backgrounds {
	return func(j int) canvas.Role {
		if now.Event.Kind == algo.Fallback && panels.BorderEnds(now.Event.J, now.Event.To)(j) == canvas.Border {
			return canvas.Border
		}
		return notation.RoleIn(now.Pass, j)
	}
}
