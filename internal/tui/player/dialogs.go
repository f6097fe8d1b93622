package player

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/render"
)

// Dialog returns the dialog that has the keys, or nil.
func (p *Player) Dialog() dialog.Dialog { return p.dialog }

// OpenDialog pauses, and gives the keys to a dialog.
func (p *Player) OpenDialog(d dialog.Dialog) {
	p.clock.pause()
	p.dialog = d
}

// CloseDialog takes the keys back from the dialog, if one is open.
func (p *Player) CloseDialog() {
	p.dialog = nil
	p.preview = nil

	if p.setAside != nil {
		p.dialog = p.setAside
		p.setAside = nil
	}
}

// actOn does what the open dialog's result asks for.
func (p *Player) actOn(result dialog.Result) tui.Request {
	if dialog.Closes(result) {
		p.CloseDialog()
	}

	switch result := result.(type) {
	case dialog.PassedOn:
		return p.runCommand(result.Key)
	case dialog.ClosedWithKey:
		return p.runCommand(result.Key)
	case dialog.SteppedBack:
		return p.runCommand(tea.KeyMsg{Type: tea.KeyPgUp})
	case dialog.ChoseLesson:
		return p.open(result.Lesson)
	case dialog.ChoseStep:
		p.jumpTo(result.Step)
	case dialog.ChoseAlgorithm:
		p.useAlgorithm(result.Algorithm)
	case dialog.ChoseRunners:
		p.scene.Runners = result.Runners
		p.searchChanged(render.Compare)
	case dialog.ChoseBook:
		p.useBook(result.Convention)
	case dialog.Typed:
		p.preview = newPlayback(p.withStrings(result.Text, result.Pattern))
	case dialog.Edited:
		p.useTyped(result)
	case dialog.Answer:
		p.takeAnswer(result)
	}
	return nil
}
