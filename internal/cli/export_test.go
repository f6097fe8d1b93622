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

func TestExportsHoldThePlayersFrames(t *testing.T) {
	var drawn strings.Builder
	for picture := xml.NewDecoder(strings.NewReader(kmpviz(t, "export", "abaabaabc"+hostile, "abaabc", "--step", "8").stdout)); ; {
		token, err := picture.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok {
			drawn.Write(text)
		}
	}
	if !strings.Contains(drawn.String(), "Shift=5matched-2border=3.") {
		t.Errorf("the picture says %s", &drawn)
	}
	if page := kmpviz(t, words("export --example textbook --format html")...).stdout; strings.Count(page, "<pre") != 15 || strings.Contains(page, "://") {
		t.Errorf("the page:\n%s", page)
	}
	lines := strings.Split(strings.TrimSpace(kmpviz(t, words("KMPVIZ_MOTION=off export --example textbook --format cast --from 7 --to 8 --speed 2")...).stdout), "\n")
	if len(lines) != 4 || !strings.HasPrefix(lines[0], `{"version":2,"width":80,"height":24`) || !strings.HasPrefix(lines[2], `[0.5,"o",`) || !json.Valid([]byte(lines[2])) || !strings.Contains(lines[2], "Shift = 5") {
		t.Errorf("the recording: %q", lines)
	}
}

// replayed returns each screen that a recording shows, and when.
func replayed(t *testing.T, line string) (times []float64, screens []string) {
	t.Helper()
	screen := vt.NewEmulator(80, 24)
	for _, event := range strings.Split(strings.TrimSpace(kmpviz(t, words(line)...).stdout), "\n")[1:] {
		var at float64
		var kind, output string
		if err := json.Unmarshal([]byte(event), &[]any{&at, &kind, &output}); err != nil {
			t.Fatal(err)
		}
		if _, err := screen.WriteString(output); err != nil {
			t.Fatal(err)
		}
		times, screens = append(times, at), append(screens, screen.Render())
	}
	return times, screens
}

func TestARecordingMovesAndComesToRest(t *testing.T) {
	const line = "export --example textbook --format cast --from 7 --to 9 --speed 2"
	times, screens := replayed(t, line)
	_, stills := replayed(t, "KMPVIZ_MOTION=off "+line)
	next := slices.Index(times, 1)
	if !slices.IsSorted(times) || next < 6 || screens[next-1] != stills[1] || screens[next] != stills[2] || len(slices.Compact(slices.Clone(screens[1:next]))) < 5 {
		t.Fatalf("at %v it shows\n%s", times, strings.Join(screens, "\n"))
	}
	for _, screen := range screens[1:next] {
		if plain := ansi.Strip(screen); strings.Contains(plain, "suffix") || !regexp.MustCompile(`(?m)^ pass 2[ ─▸]+a   b   a   a   b   c *$`).MatchString(plain) {
			t.Errorf("in motion it shows\n%s", plain)
		}
	}
}

func TestAPageHasTheFramesOfEachMovement(t *testing.T) {
	const line = "export --example textbook --format html"
	movements := regexp.MustCompile(`<template id="motion(\d+)">(.*)</template>`)
	got := movements.FindAllStringSubmatch(kmpviz(t, words(line)...).stdout, -1)
	if len(got) != 1 || got[0][1] != "8" || len(slices.Compact(strings.Split(got[0][2], "</div>"))) < 5 {
		t.Errorf("the page's movements are %q", got)
	}
	if movements.MatchString(kmpviz(t, words("KMPVIZ_MOTION=off "+line)...).stdout) {
		t.Error("it moves with motion off")
	}
}

func TestAPictureHasPlainColoursAndDrawsItsOwnLines(t *testing.T) {
	for _, view := range render.Views() {
		picture := kmpviz(t, words("export --example textbook --step 14 --size 120x40 --convention shifted --view "+view.String())...).stdout
		if found := regexp.MustCompile(`[\x{2500}-\x{259f}]|#[0-9a-f]{8}`).FindString(picture); found != "" || !strings.Contains(picture, "<path") {
			t.Errorf("the %s view has %q", view, found)
		}
	}
}

func TestOnlyAnExportOfASearchTellsOfANearMiss(t *testing.T) {
	for view, want := range map[string]bool{"search": true, "dfa": true, "borders": false} {
		if got := kmpviz(t, words("export xABx ab --view "+view)...).stderr; (got != "") != want {
			t.Errorf("the %s view says %q", view, got)
		}
	}
}

const hostile = "</script><script>alert(1)</script>|\"\\$%&\x1b[2J\u202e\u009b\uffff串"
