package model

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/input"
	"kmpviz/internal/locale"
	"kmpviz/internal/views/roster"
)

// A nearMiss tells why a scene's pattern isn't found, if it nearly is. Finding
// out may take several searches, so that is done in the background.
type nearMiss struct {
	isAsked bool
	notice  *locale.Notice
}

// missExplained brings the outcome to the player that asked.
type missExplained struct {
	asker  *player
	notice *locale.Notice
}

// endsASearch reports whether the step shown is the last of a search of some text.
func (p *player) endsASearch() bool {
	return roster.Of(p.scene.View).Searches() && p.atEnd()
}

func (p *player) scheduleNearMiss() tea.Cmd {
	if p.nearMiss.isAsked || !p.endsASearch() {
		return nil
	}
	p.nearMiss.isAsked = true
	scene := p.scene
	return func() tea.Msg {
		return missExplained{p, input.NearMiss(context.Background(), scene.Text, scene.Pattern)}
	}
}
