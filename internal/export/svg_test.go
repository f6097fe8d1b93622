package export

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"kmpviz/internal/canvas"
)

// An svgFile is the words that a reader of XML finds in a picture.
type svgFile struct {
	Title string   `xml:"title"`
	Texts []string `xml:"g>text"`
}

func parseSVG(t *testing.T, f Frames) svgFile {
	t.Helper()

	var file svgFile
	if err := xml.Unmarshal(f.SVG(), &file); err != nil {
		t.Fatal(err)
	}
	return file
}

func TestAnSVGShowsTheFirstStepAtRest(t *testing.T) {
	if got := parseSVG(t, numberedFrames()).Texts; !slices.Equal(got, []string{"frame", "2:0"}) {
		t.Errorf("it says %q", got)
	}
}

func TestAnSVGHasEveryWordOfARealView(t *testing.T) {
	f := realFrames("abaabc")
	f.Hidden = 0
	f.Display.Height = 24
	isText := func(r rune) bool { return r != ' ' && r != '\n' && (r < '─' || r > '▟') }

	var want strings.Builder
	for _, line := range f.frame(f.From, 0) {
		for _, span := range line {
			for _, r := range span.Text {
				if isText(r) {
					want.WriteRune(r)
				}
			}
		}
	}

	if got := strings.Join(parseSVG(t, f).Texts, ""); got == "" || got != want.String() {
		t.Errorf("it says\n%s\nwant\n%s", got, &want)
	}
}

func TestAnSVGEscapesTheUsersText(t *testing.T) {
	file := parseSVG(t, framesShowing("</title>&", canvas.Text(canvas.Plain, "</g>&\" \ufffe \uffff")))

	if file.Title != `kmpviz: "</title>&"` {
		t.Errorf("the title is %q", file.Title)
	}
	if want := []string{`</g>&"`, "\ufffd", "\ufffd"}; !slices.Equal(file.Texts, want) {
		t.Errorf("it says %q, want %q", file.Texts, want)
	}
}

// A cell is 9 by 18 and the margin is 8, so a picture in the second column and third row starts at 17, 44.
func TestWhereAnSVGPutsThings(t *testing.T) {
	line := canvas.Text(canvas.Plain, "ab 串──▆")
	line.PutLine(0, canvas.Tile(canvas.Mismatched, "c", "[]"))
	f := framesShowing("ab", line)
	f.Theme = canvas.Dark

	checkContains(t, string(f.SVG()),
		`width="556" height="232" viewBox="0 0 556 232"`,
		`rx="6" fill="#121417"`,
		`<g fill="#e6e6e6" font-weight="normal"><text x="26" y="58">ab</text><text x="53" y="58">串</text></g>`,
		`<path d="M 62 53.5 80 53.5" fill="none" stroke="#e6e6e6" stroke-width="1"/>`,
		`<rect x="80" y="48" width="9" height="14" fill="#e6e6e6"`,
		`<rect x="98" y="44" width="9" height="18" fill="#d70000"`,
		`<g fill="#ffffff" font-weight="bold"><text x="102.5" y="58">c</text></g>`)
}
