package cli

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"

	"kmpviz/render"
)

// textOf returns the characters of an SVG picture, which must be well formed.
func textOf(t *testing.T, picture string) string {
	t.Helper()

	var text strings.Builder
	decoder := xml.NewDecoder(strings.NewReader(picture))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text.String()
		}
		must(t, err)

		if chars, isText := token.(xml.CharData); isText {
			text.Write(chars)
		}
	}
}

func TestAPictureHoldsThePlayersFrame(t *testing.T) {
	const line = "export abaabaabc" + hostile + " abaabc --step 8"

	text := textOf(t, outputOf(t, line))
	if !strings.Contains(text, "Shift=5matched-2border=3.") {
		t.Errorf("the picture says %s", text)
	}
	if textOf(t, outputOf(t, line+" --why")) == text {
		t.Error("--why adds nothing")
	}
	if got := textOf(t, outputOf(t, line+" --convention one-based")); !strings.Contains(got, "one-based") {
		t.Errorf("in another convention it says %s", got)
	}
}

func TestAPageHoldsEveryFrameAndLoadsNothing(t *testing.T) {
	page := outputOf(t, "export --example textbook --format html")
	if strings.Count(page, "<pre") != 15 || strings.Contains(page, "://") {
		t.Errorf("the page:\n%s", page)
	}
}

func TestARecordingHoldsThePlayersFrames(t *testing.T) {
	recording := outputOf(t, "KMPVIZ_MOTION=off export --example textbook --format cast --from 7 --to 8 --speed 2")

	lines := strings.Split(strings.TrimSpace(recording), "\n")
	if len(lines) != 4 || !strings.HasPrefix(lines[0], `{"version":2,"width":80,"height":24`) {
		t.Fatalf("the recording: %q", lines)
	}

	step8 := lines[2]
	if !strings.HasPrefix(step8, `[0.5,"o",`) || !json.Valid([]byte(step8)) || !strings.Contains(step8, "Shift = 5") {
		t.Errorf("step 8 is %q", step8)
	}
}

// playBack returns each screen that a line's recording shows, and when.
func playBack(t *testing.T, line string) (times []float64, screens []string) {
	t.Helper()

	terminal := vt.NewEmulator(80, 24)
	_, events, _ := strings.Cut(outputOf(t, line), "\n")
	for event := range strings.Lines(events) {
		var at float64
		var kind, output string
		must(t, json.Unmarshal([]byte(event), &[]any{&at, &kind, &output}))

		_, err := terminal.WriteString(output)
		must(t, err)
		times = append(times, at)
		screens = append(screens, terminal.Render())
	}
	return times, screens
}

// countPlaces returns how many frames there are, without those that repeat the one before.
func countPlaces(frames []string) int { return len(slices.Compact(slices.Clone(frames))) }

func TestARecordingMovesAndComesToRest(t *testing.T) {
	const line = "export --example textbook --format cast --from 7 --to 9 --speed 2"
	times, screens := playBack(t, line)
	_, stills := playBack(t, "KMPVIZ_MOTION=off "+line)

	// Step 8 is a shift, and step 9 begins after one second.
	step9 := slices.Index(times, 1)
	if !slices.IsSorted(times) || step9 < 6 {
		t.Fatalf("the times are %v", times)
	}
	step8 := screens[1:step9]
	if step8[len(step8)-1] != stills[1] || screens[step9] != stills[2] || countPlaces(step8) < 5 {
		t.Fatalf("at %v it shows\n%s", times, strings.Join(screens, "\n"))
	}

	wholePattern := regexp.MustCompile(`(?m)^ pass 2[ ─▸]+a   b   a   a   b   c *$`)
	for _, screen := range step8 {
		if plain := ansi.Strip(screen); strings.Contains(plain, "suffix") || !wholePattern.MatchString(plain) {
			t.Errorf("in motion it shows\n%s", plain)
		}
	}
}

func TestAPageHasTheFramesOfEachMovement(t *testing.T) {
	const line = "export --example textbook --format html"
	movement := regexp.MustCompile(`<template id="motion(\d+)">(.*)</template>`)

	movements := movement.FindAllStringSubmatch(outputOf(t, line), -1)
	if len(movements) != 1 {
		t.Fatalf("the page's movements are %q", movements)
	}

	step := movements[0][1]
	frames := strings.Split(movements[0][2], "</div>")
	if step != "8" || countPlaces(frames) < 5 {
		t.Errorf("step %s moves through %q", step, frames)
	}

	if movement.MatchString(outputOf(t, "KMPVIZ_MOTION=off "+line)) {
		t.Error("it moves with motion off")
	}
}

func TestAPictureHasPlainColoursAndDrawsItsOwnLines(t *testing.T) {
	const line = "export --example textbook --step 14 --size 120x40 --convention shifted --view "
	boxCharOrTransparency := regexp.MustCompile(`[\x{2500}-\x{259f}]|#[0-9a-f]{8}`)

	for _, view := range render.Views() {
		picture := outputOf(t, line+view.String())
		if found := boxCharOrTransparency.FindString(picture); found != "" || !strings.Contains(picture, "<path") {
			t.Errorf("the %s view has %q", view, found)
		}
	}
}

func TestASlideHasOnlyThePartsNamed(t *testing.T) {
	const (
		picture   = ">known<"
		narration = ">Resume<"
		code      = ">while<"
		tabs      = ">Borders<"
	)

	for flags, want := range map[string][]string{
		"":                      {picture, narration, tabs},
		"--slide":               {picture, narration},
		"--slide --show none":   {picture},
		"--show none":           {picture},
		"--show ''":             {picture},
		"--show narration，code": {picture, narration, code},
	} {
		slide := outputOf(t, "export --example textbook --step 8 "+flags)
		for _, word := range []string{picture, narration, code, tabs} {
			if strings.Contains(slide, word) != slices.Contains(want, word) {
				t.Errorf("with %q, %s is wrongly in or out", flags, word)
			}
		}
	}
}

func TestAnExportOfSeveralAlgorithmsIsARace(t *testing.T) {
	const line = "export abab ab --algo sunday,dfa"

	if outputOf(t, line) != outputOf(t, line+" --view compare") {
		t.Error("it shows another view")
	}
}
