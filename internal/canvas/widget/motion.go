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
	// Slide is how long it takes something to slide into place.
	Slide = 8 * FrameTime
	// fewestFrames is where a movement would turn into a flicker.
	fewestFrames = 6
)

// Frames returns the frames of a movement, short of the one at rest. It is
// hurried to end within a time, or left out if that is too short to follow.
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

// MotionIsOff reports whether the user's environment asks for none.
func MotionIsOff(getenv func(string) string) bool {
	return strings.EqualFold(getenv("KMPVIZ_MOTION"), "off")
}

// Moving reports whether any of the movement is left.
func (m Motion) Moving() bool { return m > 0 }

// Between returns how far something has got. It starts and stops gently, but
// not so gently that a slide of a few cells would lose frames.
func (m Motion) Between(from, to int) int {
	t := 1 - float64(m)
	return from + int(math.Round(float64(to-from)*(t+t*t*(3-2*t))/2))
}

// Turn returns the motion of the kth of count things that set off one after another.
func (m Motion) Turn(k, count int) Motion {
	const spread = 0.5 // of the whole time, from the first start to the last
	slack := spread * Motion(count-1-k) / Motion(max(count-1, 1))
	return min(max((m-slack)/(1-spread), 0), 1)
}
