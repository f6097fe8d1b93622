package widget

import (
	"math"
	"strings"
	"time"
)

// A Motion is how much of a step's movement is still to come: 1 as it begins,
// and 0 at rest.
type Motion float64

const (
	// FrameTime is how long each frame of a movement is shown.
	FrameTime = time.Second / 30
	// SlideTime is how long it takes something to slide into place.
	SlideTime = 8 * FrameTime
	// fewestFrames is the shortest movement that is shown. A shorter one would only flicker.
	fewestFrames = 6
)

// Frames returns the frames of a movement, without the last one, which is at rest.
// The movement is hurried so that all its frames and that last one fit within a
// time. If it would then be too quick to follow, it has no frames.
func Frames(duration, within time.Duration) []Motion {
	count := int(min(duration, within-FrameTime) / FrameTime)
	if count < fewestFrames {
		return nil
	}

	frames := make([]Motion, count)
	for k := range frames {
		frames[k] = 1 - Motion(k)/Motion(count)
	}
	return frames
}

// MotionIsOff reports whether the user's environment asks for no motion.
func MotionIsOff(getenv func(string) string) bool {
	return strings.EqualFold(getenv("KMPVIZ_MOTION"), "off")
}

// Moving reports whether any of the movement is left.
func (m Motion) Moving() bool { return m > 0 }

// Between returns where something is on its way from one place to another.
func (m Motion) Between(from, to int) int {
	elapsed := 1 - float64(m)

	// The smoothstep curve starts and stops gently. It is averaged with an even
	// pace, or a slide of a few cells would stand still in its first and last frames.
	smooth := elapsed * elapsed * (3 - 2*elapsed)
	progress := (elapsed + smooth) / 2

	return from + int(math.Round(float64(to-from)*progress))
}

// Staggered returns the motion of the kth of count things that set off one after another.
// Each moves for half of the whole time: the first in the first half, and the last in the second.
func (m Motion) Staggered(k, count int) Motion {
	const moving = 0.5 // the share of the whole time for which each thing moves

	leftOnArrival := (1 - moving) * Motion(count-1-k) / Motion(max(count-1, 1))
	return min(max((m-leftOnArrival)/moving, 0), 1)
}
