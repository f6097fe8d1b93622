package cli

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// signatures has how a file of each format begins.
var signatures = map[string]string{
	"svg":  "<svg",
	"html": "<!DOCTYPE html>",
	"cast": `{"version":2,`,
	"png":  "\x89PNG",
	"gif":  "GIF89a",
}

// smallExport is quick to draw in any format.
const smallExport = "KMPVIZ_MOTION=off export a a --size 40x12 "

func TestTheFormatIsThatOfTheFlagOrElseTheFilesEnding(t *testing.T) {
	t.Chdir(t.TempDir())

	for _, c := range []struct{ file, flags, want string }{
		{file: "a.svg", want: "svg"},
		{file: "a.HTML", want: "html"},
		{file: "a.png.cast", want: "cast"},
		{file: "a.png", want: "png"},
		{file: "a.gif", want: "gif"},
		{file: "a", want: "svg"},
		{file: "b", flags: "--format cast", want: "cast"},
		{file: "b.png", flags: "--format html", want: "html"},
		{file: "b.jpg", flags: "--format svg", want: "svg"},
	} {
		got := runLine(t, smallExport+c.flags+" -o "+c.file)

		saved, err := os.ReadFile(c.file)
		if got != (outcome{}) || !strings.HasPrefix(string(saved), signatures[c.want]) {
			t.Errorf("%s %s: %+v, and the file begins %.20q (%v)", c.file, c.flags, got, saved, err)
		}
	}
}

func TestWithoutAFileAnExportIsPrinted(t *testing.T) {
	t.Chdir(t.TempDir())

	for flags, want := range map[string]string{"": "svg", "-o -": "svg", "-o - --format cast": "cast"} {
		if got := outputOf(t, smallExport+flags); !strings.HasPrefix(got, signatures[want]) {
			t.Errorf("with %q it begins %.20q", flags, got)
		}
	}
}

func TestAFormatRefusesTheFlagsThatMeanNothingForIt(t *testing.T) {
	for format, refused := range map[string][]string{
		"svg":  {"--width", "--font"},
		"html": {"--width", "--font"},
		"cast": {"--width", "--font", "--theme"},
		"png":  nil,
		"gif":  nil,
	} {
		for flag, value := range map[string]string{"--width": "900", "--font": "x", "--theme": "dark"} {
			got := errorOf(t, "export --format "+format+" "+flag+" "+value)
			if (got == flag+": does not apply to "+format) != slices.Contains(refused, flag) {
				t.Errorf("%s with %s: %s", format, flag, got)
			}
		}
	}
}
