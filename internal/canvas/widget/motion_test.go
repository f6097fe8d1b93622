package widget

import (
	"slices"
	"testing"
	"time"
)

func TestAMovementIsHurriedOrLeftOut(t *testing.T) {
	tests := []struct {
		duration, within time.Duration
		want             int
	}{
		{duration: SlideTime, within: time.Second, want: 8},
		{duration: SlideTime, within: 9 * FrameTime, want: 8},
		{duration: SlideTime, within: 8 * FrameTime, want: 7},
		{duration: SlideTime, within: 7 * FrameTime, want: 6},
		{duration: SlideTime, within: 7*FrameTime - 1, want: 0},
		{duration: time.Second, within: time.Hour, want: 30},
		{duration: 0, within: time.Second, want: 0},
	}
	for _, test := range tests {
		if got := len(Frames(test.duration, test.within)); got != test.want {
			t.Errorf("%+v has %d frames", test, got)
		}
	}
}

func TestASlideStartsAndStopsGently(t *testing.T) {
	var places []int
	for _, motion := range append(Frames(SlideTime, time.Second), 0) {
		places = append(places, motion.Between(100, 200))
	}

	if want := []int{100, 108, 120, 135, 150, 165, 180, 192, 200}; !slices.Equal(places, want) {
		t.Errorf("the places are %v, want %v", places, want)
	}
	if got := Motion(0.75).Between(200, 100); got != 180 {
		t.Errorf("going back, a quarter of the time reaches %d", got)
	}
}

func TestOnlyTheLastFrameIsAtRest(t *testing.T) {
	isAtRest := func(m Motion) bool { return !m.Moving() }
	if got := slices.IndexFunc(append(Frames(SlideTime, time.Second), 0), isAtRest); got != 8 {
		t.Errorf("frame %d is at rest", got)
	}
}

func TestThingsSetOffOneAfterAnother(t *testing.T) {
	for whole, want := range map[Motion][]Motion{
		1:    {1, 1, 1},
		0.75: {0.5, 1, 1},
		0.5:  {0, 0.5, 1},
		0.25: {0, 0, 0.5},
		0:    {0, 0, 0},
	} {
		got := []Motion{whole.Staggered(0, 3), whole.Staggered(1, 3), whole.Staggered(2, 3)}
		if !slices.Equal(got, want) {
			t.Errorf("at %v the three are at %v, want %v", whole, got, want)
		}
	}

	if got := Motion(0.25).Staggered(0, 1); got != 0.5 {
		t.Errorf("a thing by itself is at %v", got)
	}
}

func TestTheEnvironmentTurnsMotionOff(t *testing.T) {
	for value, want := range map[string]bool{"off": true, "OFF": true, "on": false, "": false} {
		environment := map[string]string{"KMPVIZ_MOTION": value}
		if got := MotionIsOff(func(name string) string { return environment[name] }); got != want {
			t.Errorf("with %q, motion is off: %t", value, got)
		}
	}
}
