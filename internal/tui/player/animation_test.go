package player

import (
	"strings"
	"testing"
	"time"

	"kmpviz/internal/canvas"
)

// coloured returns the first example in 256 colours, after some keys.
func coloured(t *testing.T, keys string) testPlayer {
	p := playingTextbook(t, 80, 24)
	p.Palette = canvas.Colours256
	p.Type(keys)
	return p
}

// beforeAShift returns a player with motion on, whose next step is a shift.
func beforeAShift(t *testing.T) testPlayer {
	p := coloured(t, ": 7 enter")
	p.settings.Motion = true
	return p
}

// finishMotion sends frame ticks for as long as any are asked for, and returns how many were.
func (p testPlayer) finishMotion() (frames int) {
	for p.animation.awaiting {
		p.View()
		p.deliver(frameTick{p.animation.generation})
		frames++
	}
	return frames
}

func TestMotionEndsOnTheStillFrameAndThenNothingTicks(t *testing.T) {
	for _, view := range []string{"1", "1 a j j enter", "1 a k k enter", "1 a k k k enter", "2", "3", "4"} {
		still := coloured(t, "c j enter m "+view)
		moving := coloured(t, "c j enter m "+view)
		moving.settings.Motion = true

		frames := 0
		for !moving.AtEnd() {
			still.Type("l")
			moving.Type("l")
			frames += moving.finishMotion()

			if ticks := moving.Send() != nil; ticks || moving.View() != still.View() {
				t.Fatalf("view %s, step %d, ends ticking (%t) or on\n%s", view, moving.Step(), ticks, moving.View())
			}
		}

		if frames == 0 {
			t.Errorf("nothing moved in view %s", view)
		}
	}
}

func TestAKeyEndsMotionAndActsAtOnce(t *testing.T) {
	for _, key := range []string{"l", "h", "w", "c", "2", "?", "G", "x"} {
		p := beforeAShift(t)
		if p.Type("l").View() == coloured(t, ": 8 enter").View() {
			t.Fatal("the shift didn't move")
		}
		stale := frameTick{p.animation.generation}

		want := coloured(t, ": 8 enter "+key).View()
		if p.Type(key).View() != want {
			t.Errorf("after %s:\n%s", key, p.View())
		}
		if p.deliver(stale) != nil || p.View() != want {
			t.Errorf("after %s, a stale tick was heeded", key)
		}
	}
}

func TestOnlyASingleUnhurriedStepOnMoves(t *testing.T) {
	for keys, moves := range map[string]bool{
		"l":           true,
		"pgdown":      true,
		"space":       true,
		"j":           false,
		"l l h":       false,
		": 8 enter":   false,
		"+ + + space": false,
	} {
		p := beforeAShift(t)
		p.Type(keys)
		if strings.HasSuffix(keys, "space") {
			p.deliver(tick{p.clock.generation, time.Now()})
		}

		if frames := p.finishMotion(); p.Step() != 8 || (frames > 0) != moves {
			t.Errorf("%s reaches step %d in %d frames", keys, p.Step(), frames)
		}
	}
}
