package model

import (
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
)

func coloured(keys string) *app {
	a := started(Options{}, 80, 24)
	a.palette = canvas.Colours256
	return a.typed(keys)
}

// atAFallback returns a player whose next step is a shift.
func atAFallback() *app {
	a := coloured(": 7 enter")
	a.animation.enabled = true
	return a
}

// settle sends frame ticks for as long as any are asked for, and returns the frames.
func (a *app) settle() (frames []string) {
	for a.animation.awaiting {
		frames = append(frames, a.View())
		a.Update(frameTick(a.animation.generation))
	}
	return frames
}

func TestMotionEndsOnTheStillFrameAndThenNothingTicks(t *testing.T) {
	for _, view := range []string{"1", "1 a j j enter", "1 a k k enter", "1 a k k k enter", "2", "3", "4"} {
		a, still, moved := coloured("c c c m "+view), coloured("c c c m "+view), 0
		for a.animation.enabled = true; !a.atEnd(); {
			frames := a.typed("l").settle()
			if _, cmd := a.Update(tea.WindowSizeMsg{Width: 80, Height: 24}); cmd != nil || a.View() != still.typed("l").View() {
				t.Fatalf("view %s, step %d, ends ticking (%t) or on\n%s", view, a.step(), cmd != nil, a.View())
			}
			moved += len(frames)
		}
		if moved == 0 {
			t.Errorf("nothing moved in view %s", view)
		}
	}
}

func TestAKeyEndsMotionAndActsAtOnce(t *testing.T) {
	for _, key := range []string{"l", "h", "w", "c", "2", "?", "G", "x"} {
		a := atAFallback().typed("l")
		stale := frameTick(a.animation.generation)
		if a.View() == coloured(": 8 enter").View() {
			t.Fatal("the shift didn't move")
		}
		want := coloured(": 8 enter " + key).View()
		if a.typed(key).View() != want {
			t.Errorf("after %s:\n%s", key, a.View())
		}
		if _, cmd := a.Update(stale); cmd != nil || a.View() != want {
			t.Errorf("after %s, a stale tick was heeded", key)
		}
	}
}

func TestOnlyASingleUnhurriedStepOnMoves(t *testing.T) {
	for keys, moves := range map[string]bool{"l": true, "pgdown": true, "space": true, "j": false, "l l h": false, ": 8 enter": false, "+ + + space": false} {
		a := atAFallback().typed(keys)
		if strings.HasSuffix(keys, "space") {
			a.Update(tick{a.clock.generation, time.Now()})
		}
		if frames := a.settle(); a.step() != 8 || (len(frames) > 0) != moves {
			t.Errorf("%s reaches step %d in %d frames", keys, a.step(), len(frames))
		}
	}
}
