package export

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"

	"kmpviz/internal/canvas"
)

type castEvent struct {
	seconds float64
	output  string
}

// record returns the first line of a recording, and its events.
func record(t *testing.T, f Frames) (string, []castEvent) {
	t.Helper()

	data, err := f.Cast(t.Context())
	if err != nil {
		t.Fatal(err)
	}

	lines := strings.Split(strings.TrimSuffix(string(data), "\n"), "\n")
	events := make([]castEvent, len(lines)-1)
	for k, line := range lines[1:] {
		var kind string
		err := json.Unmarshal([]byte(line), &[]any{&events[k].seconds, &kind, &events[k].output})
		if err != nil || kind != "o" {
			t.Fatalf("the event %q: %v", line, err)
		}
	}
	return lines[0], events
}

func TestARecordingShowsEveryFrameInOrder(t *testing.T) {
	_, events := record(t, numberedFrames())
	terminal := vt.NewEmulator(testColumns, testRows)

	var shown []string
	for _, event := range events[:len(events)-1] {
		if _, err := terminal.WriteString(event.output); err != nil {
			t.Fatal(err)
		}
		shown = append(shown, numberOn(t, ansi.Strip(terminal.Render())))
	}

	if !slices.Equal(shown, frameNumbers) {
		t.Errorf("it shows %v", shown)
	}
	if moving := events[3].output; strings.Contains(moving, "frame") {
		t.Errorf("a frame in motion repeats a row that has not changed: %q", moving)
	}
	if last := events[len(events)-1].output; last != ansi.ShowCursor {
		t.Errorf("it ends with %q", last)
	}
}

func TestARecordingsTimes(t *testing.T) {
	f := numberedFrames()
	f.Speed = 2
	_, events := record(t, f)

	var milliseconds []int
	for _, event := range events {
		milliseconds = append(milliseconds, int(math.Round(1000*event.seconds)))
	}

	want := []int{0, 500, 1000, 1033, 1067, 1100, 1133, 1167, 1200, 1233, 1267, 1500, 2000}
	if !slices.Equal(milliseconds, want) {
		t.Errorf("the events are at %v, want %v", milliseconds, want)
	}
}

func TestARecordingSkipsFramesThatChangeNothing(t *testing.T) {
	_, events := record(t, framesShowing("ab", canvas.Text(canvas.Plain, "x")))

	if len(events) != 5 {
		t.Errorf("four steps and the end make %d events", len(events))
	}
}

func TestARecordingsHeaderHoldsNoEscapeSequence(t *testing.T) {
	header, _ := record(t, framesShowing("a\x1b\\", nil))

	if want := `{"version":2,"width":60,"height":12,"title":"kmpviz: \"a␛\\\""}`; header != want {
		t.Errorf("the header is %s, want %s", header, want)
	}
}
