package export

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/export/fonts"
	"kmpviz/internal/export/raster"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/tui/screen"
	"kmpviz/internal/views"
	"kmpviz/internal/views/roster"
	"kmpviz/internal/words/notation"
)

// The size of the screen in these tests.
const (
	testColumns = 60
	testRows    = 12
)

// A fakeView has a real view's steps, but draws a picture that a test can predict.
// The picture starts in the screen's second column and first row. Even steps have a movement.
type fakeView struct {
	views.View
	draw func(step int64, motion widget.Motion) canvas.Block
}

func (v fakeView) Page(step int64, c views.Context) views.Page {
	return views.Page{Picture: widget.Fixed(v.draw(step, c.Motion))}
}

func (fakeView) Movement(step int64) time.Duration {
	if step%2 == 0 {
		return widget.SlideTime
	}
	return 0
}

// realFrames returns steps 2 to 5 of a search, as a slide with only its picture, at a step a second.
func realFrames(pattern string) Frames {
	scene := examples.Scene{
		Text:    algo.NewText("abaabaabcabaabc"),
		Pattern: fixture.Pattern(pattern),
		Options: algo.Options{Algorithm: algo.KMP},
	}
	view := roster.Of(scene.View).Open(scene.Searches()...)
	viewtest.Last(view)

	return Frames{
		Scene: scene,
		View:  view,
		From:  2,
		To:    5,
		Display: screen.Display{
			Notation: notation.New(language.English, false, algo.OneBased),
			Width:    testColumns,
			Height:   testRows,
		},
		IsBare: true,
		Hidden: views.AllParts,
		Speed:  1,
	}
}

// numberedFrames returns frames that say which they are, under a line that never changes.
// "4:3" is step 4 with 3 eighths of its movement left.
func numberedFrames() Frames {
	f := realFrames("abaabc")
	f.View = fakeView{f.View, func(step int64, motion widget.Motion) canvas.Block {
		number := fmt.Sprintf("%d:%g", step, 8*motion)
		return canvas.Block{canvas.Text(canvas.Plain, "frame"), canvas.Text(canvas.Plain, number)}
	}}
	return f
}

// frameNumbers lists what numberedFrames shows. Step 2 doesn't move, since it is the first.
var frameNumbers = strings.Fields("2:0  3:0  4:8 4:7 4:6 4:5 4:4 4:3 4:2 4:1 4:0  5:0")

// framesShowing returns frames that all show one line, for a pattern that only the title names.
// The line is in the third row.
func framesShowing(pattern string, line canvas.Line) Frames {
	f := realFrames(pattern)
	f.View = fakeView{f.View, func(int64, widget.Motion) canvas.Block { return canvas.Block{nil, nil, line} }}
	return f
}

// numberOn returns the number on a screen of numberedFrames, which must show nothing else.
func numberOn(t *testing.T, screen string) string {
	t.Helper()

	words := strings.Fields(screen)
	if len(words) != 2 || words[0] != "frame" {
		t.Fatalf("the screen shows %q", screen)
	}
	return words[1]
}

func newPainter(f Frames) *raster.Painter {
	size := raster.Size{Columns: testColumns, Rows: testRows, Width: 6 * (testColumns + 2)}
	return raster.NewPainter(size, f.Theme, new(fonts.Set))
}

func TestWhichStepsMove(t *testing.T) {
	tests := []struct {
		speed    float64
		noMotion bool
		want     []int // the frames of each step's movement
	}{
		{speed: 1, want: []int{0, 0, 8, 0}},
		{speed: 4, want: []int{0, 0, 6, 0}},
		{speed: 5, want: []int{0, 0, 0, 0}},
		{speed: 1, noMotion: true, want: []int{0, 0, 0, 0}},
	}
	for _, test := range tests {
		f := numberedFrames()
		f.Speed = test.speed
		f.NoMotion = test.noMotion

		var got []int
		for _, step := range f.steps(t.Context()) {
			got = append(got, len(step.moving))
		}
		if !slices.Equal(got, test.want) {
			t.Errorf("for %+v the movements have %v frames", test, got)
		}
	}
}

func TestOnlyABareFrameLacksTheTabsAndTheBar(t *testing.T) {
	for _, isBare := range []bool{true, false} {
		f := numberedFrames()
		f.IsBare = isBare
		frame := f.frame(3, 0)

		hasTabs := strings.Contains(frame.String(), "Search")
		hasBar := strings.Contains(frame[testRows-1].String(), fmt.Sprintf("3/%d", viewtest.Last(f.View)))
		if hasTabs == isBare || hasBar == isBare {
			t.Errorf("with IsBare %t, the frame is\n%s", isBare, frame)
		}
	}
}

func TestAnAnimationTellsItsProgressAndCanBeCancelled(t *testing.T) {
	formats := map[string]func(Frames, context.Context) ([]byte, error){
		"cast": Frames.Cast,
		"html": Frames.HTML,
		"gif":  func(f Frames, ctx context.Context) ([]byte, error) { return f.GIF(ctx, newPainter(f)) },
	}

	for name, encode := range formats {
		ctx, cancel := context.WithCancel(t.Context())
		var shares []float64
		f := numberedFrames()
		f.Progress = func(share float64) {
			shares = append(shares, share)
			if len(shares) == 3 {
				cancel()
			}
		}

		_, err := encode(f, ctx)
		cancel()
		if !errors.Is(err, context.Canceled) || !slices.Equal(shares, []float64{0, 0.25, 0.5}) {
			t.Errorf("%s gives error %v, after shares %v", name, err, shares)
		}
	}
}
