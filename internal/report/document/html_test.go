package document

import (
	"io"
	"strings"
	"testing"

	"golang.org/x/text/language"
)

func TestAPageKeepsMarkupAsText(t *testing.T) {
	const hostile = `</title><script>"&`

	got := write(t, englishHTML, func(doc Writer) {
		doc.Title(hostile)
		doc.Heading(hostile)
		doc.Paragraph(hostile)
		doc.Table(TableOf(Boxes, []string{hostile, hostile}))
	})
	if strings.Count(got, "&lt;/title&gt;&lt;script&gt;&#34;&amp;") != 6 || strings.Contains(got, "<script") {
		t.Error(got)
	}
}

func TestAPageHasOneHeadWithItsLanguageAndFirstTitle(t *testing.T) {
	open := func(w io.Writer) Writer { return NewHTML(w, language.SimplifiedChinese) }

	got := write(t, open, func(doc Writer) {
		doc.Title("Questions")
		doc.Title("Answers")
	})
	for _, want := range []string{`<html lang="zh-Hans">`, "<head>", "<title>Questions</title>", "<h1>Answers</h1>"} {
		if strings.Count(got, want) != 1 {
			t.Errorf("want %s once in\n%s", want, got)
		}
	}
}

func TestOnlyATableOfBoxesIsRuled(t *testing.T) {
	for style, tag := range map[Style]string{Grid: "<table>", Boxes: `<table class="boxes">`} {
		got := writeTable(t, englishHTML, TableOf(style, []string{"P", "a", "b"}))
		if want := tag + "\n<tr><th>P</th><td>a</td><td>b</td></tr>\n</table>\n"; !strings.Contains(got, want) {
			t.Errorf("want %q in %q", want, got)
		}
	}
}
