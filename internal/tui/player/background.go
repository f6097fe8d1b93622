package player

import (
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/replay"
)

// An Outcome is the message that one of a player's timers or background jobs ends in.
// It must reach that player even if another screen has come in front meanwhile.
type Outcome struct {
	to      *navigator
	outcome outcome
}

// Deliver gives the outcome to the player that is waiting for it.
func (o Outcome) Deliver() { o.to.takeOutcome(o.outcome) }

type outcome interface{ isOutcome() }

func (tick) isOutcome()          {}
func (frameTick) isOutcome()     {}
func (nearMissFound) isOutcome() {}
func (batchIndexed) isOutcome()  {}

// schedule starts the timers and the background work that are needed and not yet under way.
func (n *navigator) schedule() tea.Cmd {
	var started []tea.Cmd
	for _, job := range []tea.Cmd{n.scheduleIndex(), n.scheduleNearMiss(), n.clock.schedule(), n.animation.schedule()} {
		if job != nil {
			started = append(started, func() tea.Msg { return Outcome{n, job().(outcome)} })
		}
	}
	return tea.Batch(started...)
}

func (n *navigator) takeOutcome(msg outcome) {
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
