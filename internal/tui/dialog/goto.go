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
		return g.submit()
	case key.Matches(msg, keys.Common):
		return PassedOn{msg}
	default:
		g.edit(msg)
		return nil
	}
}

// separators may stand between a number's thousands.
var separators = strings.NewReplacer(",", "", " ", "")

// submit accepts any step while the index is incomplete, since the last isn't known yet.
func (g *goTo) submit() Result {
	step, err := strconv.ParseUint(separators.Replace(input.Normalize(g.String())), 10, 63)
	last, isComplete := g.timeline.Last()

	if err != nil || isComplete && int64(step) > last {
		g.problem = locale.Fail("input.no_such_step", locale.Args{"last": locale.Grouped(last)})
		return nil
	}
	return ChoseStep{int64(step)}
}

func (g *goTo) Draw(d screen.Display) (cover, foot canvas.Block) {
	hints := d.Hints(hint("Enter", "apply"), hint("Esc", "cancel"))
	return nil, append(canvas.Block{hints}, g.drawLabelled(d, "editor.go_to")...)
}
