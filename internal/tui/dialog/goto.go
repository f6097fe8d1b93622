package dialog

import (
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

type goTo struct {
	prompt
	timeline replay.Timeline
}

// GoTo returns a prompt for one of a timeline's steps. It ends in [ChoseStep].
func GoTo(timeline replay.Timeline) Dialog { return &goTo{timeline: timeline} }

func (g *goTo) Press(msg tea.KeyMsg, _ screen.Display) Result {
	switch {
	case key.Matches(msg, keys.Cancel):
		return Closed{}
	case key.Matches(msg, keys.Confirm):
		step, err := strconv.ParseUint(strings.NewReplacer(",", "", " ", "").Replace(input.Plain(g.String())), 10, 63)
		last, final := g.timeline.Last()
		if err == nil && (!final || int64(step) <= last) {
			return ChoseStep{int64(step)}
		}
		g.problem = locale.Fail("input.no_such_step", locale.Args{"last": locale.Grouped(last)})
	case worksAnywhere(msg):
		return PassedOn{msg}
	default:
		g.edit(msg)
	}
	return nil
}

func (g *goTo) Draw(s screen.Display) (cover, foot canvas.Block) {
	return nil, append(canvas.Block{s.Hints(hint("Enter", "apply"), hint("Esc", "cancel"))}, g.lines(s, "editor.go_to")...)
}
