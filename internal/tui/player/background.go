package player

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/replay"
)

// An Outcome is the message that one of the player's timers or background jobs ends in.
// It must reach the player even if another screen has come in front meanwhile.
type Outcome interface{ isOutcome() }

func (tick) isOutcome()          {}
func (frameTick) isOutcome()     {}
func (nearMissFound) isOutcome() {}
func (batchIndexed) isOutcome()  {}

// schedule starts the timers and the background work that are needed and not yet under way.
func (n *navigator) schedule() tea.Cmd {
	return tea.Batch(n.scheduleIndex(), n.scheduleNearMiss(), n.clock.schedule(), n.animation.schedule())
}

func (n *navigator) takeOutcome(msg Outcome) {
	switch msg := msg.(type) {
	case tick:
		n.play(n.clock.stepsDue(msg))
	case frameTick:
		n.animation.advance(msg)
	case nearMissFound:
		msg.asker.nearMiss.notice = msg.notice
	case batchIndexed:
		n.isIndexing = false
		n.seekGoal()
	}
}

// batchIndexed reports that a batch of indexing is done.
type batchIndexed struct{}

// scheduleIndex finds more of the timeline's steps in the background, a batch at a time.
func (n *navigator) scheduleIndex() tea.Cmd {
	timeline := n.Timeline()
	if _, isComplete := timeline.Last(); isComplete || n.isIndexing {
		return nil
	}

	n.isIndexing = true
	return func() tea.Msg {
		timeline.Index(replay.IndexBatch)
		return batchIndexed{}
	}
}
