package player

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/replay"
)

// schedule starts the timers and the background work that are needed and not yet under way.
func (n *navigator) schedule() tea.Cmd {
	return tea.Batch(n.scheduleIndex(), n.scheduleNearMiss(), n.clock.schedule(), n.animation.schedule())
}

// takeOutcome acts on the message that one of those ends in.
func (n *navigator) takeOutcome(msg tea.Msg) {
	switch msg := msg.(type) {
	case tick:
		n.play(n.clock.stepsDue(msg))
	case frameTick:
		n.animation.advance(msg)
	case nearMissFound:
		msg.asker.nearMiss.notice = msg.notice
	case sliceIndexed:
		n.isIndexing = false
		n.seekGoal()
	}
}

// sliceIndexed reports that a slice of indexing is done.
type sliceIndexed struct{}

// scheduleIndex finds more of the timeline's steps in the background, a slice at a time.
func (n *navigator) scheduleIndex() tea.Cmd {
	timeline := n.Timeline()
	if _, isComplete := timeline.Last(); isComplete || n.isIndexing {
		return nil
	}

	n.isIndexing = true
	return func() tea.Msg {
		timeline.Index(replay.IndexBatch)
		return sliceIndexed{}
	}
}
