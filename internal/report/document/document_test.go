package document

import (
	"io"
	"strings"
	"testing"

	"golang.org/x/text/language"
)

func write(t *testing.T, open func(io.Writer) Writer, fill func(Writer)) string {
	t.Helper()
	var out strings.Builder
	doc := open(&out)
	fill(doc)
	if err := doc.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestTextFoldsWideTables(t *testing.T) {
	got := write(t, func(w io.Writer) Writer { return NewText(w, 9) }, func(doc Writer) {
		doc.Table(TableOf(Grid, []string{"j", "0", "1", "2"}, []string{"P", "串", "a", "b"}))
	})
	if want := "j  0  1\nP 串  a\n\nj  2\nP  b\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWordsAreSetLeftAndFoldWithoutGaps(t *testing.T) {
	got := write(t, func(w io.Writer) Writer { return NewText(w, 11) }, func(doc Writer) {
		doc.Table(TableOf(Words, []string{"k", "abc,", "x", "n"}, []string{"", "d", "yz"}))
	})
	if want := "k  abc,  x\n   d     yz\n\nk  n\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMarkupStaysText(t *testing.T) {
	const hostile = `|<script>"\$%`
	for want, open := range map[string]func(io.Writer) Writer{
		`\|\<script\>"\\\$%`: NewMarkdown,
		`\textbar{}\textless{}script\textgreater{}\textquotedbl{}\textbackslash{}\$\%`: func(w io.Writer) Writer { return NewLaTeX(w, false) },
	} {
		got := write(t, open, func(doc Writer) {
			doc.Heading(hostile)
			doc.Paragraph(hostile)
			doc.Table(TableOf(Grid, []string{hostile, hostile}))
		})
		if strings.Count(got, want) != 4 {
			t.Errorf("want %s four times in:\n%s", want, got)
		}
	}
}

func TestMarkdownMakesNoLinks(t *testing.T) {
	if got, want := escapeMarkdown("a@b.co mailto:a@_b.co @ http://b.co www.b.co"), `a@<!-- -->b.co mailto:a@<!-- -->\_b.co @ http\://b.co www\.b.co`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestLaTeXNamesWhatItsFontsLack(t *testing.T) {
	if got, want := escapeLaTeX("é串🙂"), `é串\fbox{\tiny U+1F642}`; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSpreadsheetText(t *testing.T) {
	for field, want := range map[string]string{"=1+1": "'=1+1", "  @x": "'  @x", "-a": "'-a", "a=b": "a=b", "": ""} {
		if got := SpreadsheetText(field); got != want {
			t.Errorf("%q becomes %q, want %q", field, got, want)
		}
	}
}

func TestAPageKeepsMarkupAsText(t *testing.T) {
	const hostile = `</title><script>"&`
	got := write(t, func(w io.Writer) Writer { return NewHTML(w, language.English) }, func(doc Writer) {
		doc.Title(hostile)
		doc.Heading(hostile)
		doc.Paragraph(hostile)
		doc.Table(TableOf(Boxes, []string{hostile, hostile}))
	})
	if strings.Count(got, "&lt;/title&gt;&lt;script&gt;&#34;&amp;") != 6 || strings.Contains(got, "<script") {
		t.Error(got)
	}
}
