package document

import "testing"

func TestMarkdownMakesNoLinks(t *testing.T) {
	got := escapeMarkdown("a@b.co mailto:a@_b.co @ http://b.co www.b.co")
	want := `a@<!-- -->b.co mailto:a@<!-- -->\_b.co @ http\://b.co www\.b.co`
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestMarkdownShowsRolesAsEmphasis(t *testing.T) {
	got := writeTable(t, markdown, markedTable())
	if want := "| P | **a** | ~~b~~ | *c* | d |\n|:--|:-:|:-:|:-:|:-:|\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMarkdownAlignsEachStyle(t *testing.T) {
	for style, alignment := range map[Style]string{Grid: ":-:", Boxes: ":-:", Figures: "--:", Words: ":--"} {
		got := writeTable(t, markdown, TableOf(style, []string{"j", "0"}, []string{"P", "a"}))
		if want := "| j | 0 |\n|:--|" + alignment + "|\n| P | a |\n"; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
