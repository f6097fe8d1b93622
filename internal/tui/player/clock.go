package player

import (
	"strconv"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// speeds are in steps a second.
var speeds = []float64{0.25, 0.5, 1, 2, 4, 8, 15, 30, 100, 1e3, 1e4, 1e5, 1e6, 1e7}

const (
	usualSpeed   = 3 // an index into speeds
	shortestTick = time.Second / 30
	longestLag   = time.Second / 4 // time lost beyond this is not made up
)

// A clock paces play. It ticks only while playing.
type clock struct {
	playing bool
	speed   int // an index into speeds

	// generation grows at each pause or change of speed. A tick of an older one is
	// ignored; otherwise each would start its own chain of ticks, and multiply the speed.
	generation int
	awaiting   bool // whether a tick is on its way

	lastTick time.Time
	owed     float64 // the part of a step that is due but not yet taken
}

// A tick says that steps may be due.
type tick struct {
	generation int
	at         time.Time
}

func newClock() clock { return clock{speed: usualSpeed} }

func (c *clock) restart(playing bool) {
	*c = clock{playing: playing, speed: c.speed, generation: c.generation + 1}
}

func (c *clock) pause() { c.restart(false) }

func (c *clock) changeSpeed(by int) {
	if speed := c.speed + by; 0 <= speed && speed < len(speeds) {
		c.speed = speed
		c.restart(c.playing)
	}
}

func (c *clock) interval() time.Duration {
	return max(time.Duration(float64(time.Second)/speeds[c.speed]), shortestTick)
}

func (c *clock) schedule() tea.Cmd {
	if !c.playing || c.awaiting {
		return nil
	}

	c.awaiting = true
	generation := c.generation
	return tea.Tick(c.interval(), func(at time.Time) tea.Msg { return tick{generation, at} })
}

// stepsDue returns how many steps to take at a tick.
func (c *clock) stepsDue(t tick) int64 {
	if t.generation != c.generation || !c.awaiting {
		return 0
	}

	elapsed := c.interval()
	if !c.lastTick.IsZero() {
		elapsed = min(max(t.at.Sub(c.lastTick), elapsed), elapsed+longestLag)
	}
	c.awaiting = false
	c.lastTick = t.at

	// At a speed that a person can follow, no step may be skipped.
	if c.interval() > shortestTick {
		return 1
	}

	// Faster play goes by the time that has passed, so that slow frames don't slow it.
	c.owed += max(elapsed.Seconds()*speeds[c.speed], 1)
	steps := int64(c.owed)
	c.owed -= float64(steps)
	return steps
}

// label writes the speed, such as "0.5/s" or "10k/s".
func (c *clock) label() string {
	write := func(speed float64) string { return strconv.FormatFloat(speed, 'f', -1, 64) }

	switch speed := speeds[c.speed]; {
	case speed >= 1e6:
		return write(speed/1e6) + "M/s"
	case speed >= 1e3:
		return write(speed/1e3) + "k/s"
	default:
		return write(speed) + "/s"
	}
}
