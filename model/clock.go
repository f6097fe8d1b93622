package model

import (
	"strconv"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// speeds are in steps a second.
var speeds = []float64{0.25, 0.5, 1, 2, 4, 8, 15, 30, 100, 1e3, 1e4, 1e5, 1e6, 1e7}

const (
	usualSpeed   = 3
	shortestTick = time.Second / 30
	longestLag   = time.Second / 4 // beyond which lost time is not made up
)

// A clock paces play. It ticks only while playing.
type clock struct {
	playing bool
	speed   int
	// generation tells the tick awaited from those of an earlier spell of play,
	// which would otherwise each start a chain and multiply the speed.
	generation int
	awaiting   bool
	last       time.Time // of the latest tick
	owed       float64   // part of a step
}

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

// stepsDue goes by the time that has passed, so that slow frames don't slow play.
func (c *clock) stepsDue(t tick) int64 {
	if t.generation != c.generation || !c.awaiting {
		return 0
	}
	elapsed := c.interval()
	if !c.last.IsZero() {
		elapsed = min(max(t.at.Sub(c.last), elapsed), elapsed+longestLag)
	}
	c.awaiting, c.last = false, t.at
	if c.interval() > shortestTick {
		return 1 // slow enough to follow, so no step may be skipped
	}
	c.owed += max(elapsed.Seconds()*speeds[c.speed], 1)
	steps := int64(c.owed)
	c.owed -= float64(steps)
	return steps
}

func (c *clock) label() string {
	speed, unit := speeds[c.speed], ""
	if speed >= 1e6 {
		speed, unit = speed/1e6, "M"
	} else if speed >= 1e3 {
		speed, unit = speed/1e3, "k"
	}
	return strconv.FormatFloat(speed, 'f', -1, 64) + unit + "/s"
}
