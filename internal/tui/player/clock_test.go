package player

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"kmpviz/algo"
	"kmpviz/internal/test/tuitest"
)

func TestOnlyOneChainOfTicksMovesThePlayer(t *testing.T) {
	p := playingTextbook(t, 80, 24)
	if p.Send(tuitest.Key("l")) != nil {
		t.Error("something is scheduled while paused")
	}

	p.Type("space")
	stale := tick{p.clock.generation, time.Now()}
	p.Type("space space")
	live := tick{p.clock.generation, time.Now()}

	if p.Resize(70, 20) != nil {
		t.Error("a resize began a second chain")
	}
	if p.deliver(stale) != nil || p.Step() != 1 {
		t.Error("a stale tick was heeded")
	}
	if p.deliver(live) == nil || p.Step() != 2 {
		t.Error("the live tick was not")
	}
}

func TestFastPlayKeepsToItsSpeed(t *testing.T) {
	p := playing(t, tuitest.Scene(strings.Repeat("a", 10_000), "ab", algo.Options{}), 80, 24)
	p.Type("++++++ space").Shows("1k/s")

	// Each frame takes the time of three ticks.
	for k := range 11 {
		p.deliver(tick{p.clock.generation, time.Unix(0, 0).Add(time.Duration(k) * time.Second / 10)})
	}

	if p.Step() != 1033 {
		t.Errorf("a second and a tick at 1k/s reached step %d", p.Step())
	}
}

func TestTheSpeedOnScreenIsTheSpeedOfPlay(t *testing.T) {
	const seconds = 20
	units := strings.NewReplacer("k/s", "e3", "M/s", "e6", "/s", "")

	for speed := range speeds {
		c := clock{playing: true, speed: speed}
		stated, err := strconv.ParseFloat(units.Replace(c.label()), 64)
		if err != nil {
			t.Fatal(err)
		}

		var steps int64
		for elapsed := c.interval(); elapsed <= seconds*time.Second; elapsed += c.interval() {
			c.awaiting = true
			steps += c.stepsDue(tick{at: time.Unix(0, 0).Add(elapsed)})
		}

		if played := float64(steps) / seconds; math.Abs(played/stated-1) > 0.01 {
			t.Errorf("at %s it plays %g steps a second", c.label(), played)
		}
	}
}
