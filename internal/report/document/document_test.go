package document

import (
	"errors"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/internal/canvas"
)

// An opener makes a writer of one format.
type opener func(io.Writer) Writer

func textOfWidth(width int) opener {
	return func(w io.Writer) Writer { return NewText(w, width) }
}

func terminalOfWidth(width int) opener {
	return func(w io.Writer) Writer { return NewTerminal(w, width, canvas.Colours256) }
}

func markdown(w io.Writer) Writer { return NewMarkdown(w) }

func latinLaTeX(w io.Writer) Writer  { return NewLaTeX(w, language.English) }
func englishHTML(w io.Writer) Writer { return NewHTML(w, language.English) }

// write returns a whole document.
func write(t *testing.T, open opener, fill func(Writer)) string {
	t.Helper()

	var out strings.Builder
	doc := open(&out)
	fill(doc)
	if err := doc.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func writeTable(t *testing.T, open opener, table Table) string {
	t.Helper()
	return write(t, open, func(doc Writer) { doc.Table(table) })
}

// markedTable has a cell in each role that a pass can give a character.
func markedTable() Table {
	roles := []canvas.Role{canvas.Plain, canvas.Matched, canvas.Mismatched, canvas.Border, canvas.Plain}

	table := TableOf(Grid, []string{"P", "a", "b", "c", "d"})
	table.Role = func(_, column int) canvas.Role { return roles[column] }
	return table
}

func writeEveryBlock(doc Writer) {
	doc.Title("Title")
	doc.Heading("Heading")
	doc.Paragraph("Words")
	doc.Legend(Marked{Text: "equal", Role: canvas.Matched}, Marked{Text: "plain"})
	doc.NewPage()
	doc.Heading("Key")
}

func TestEachFormatWritesEveryBlock(t *testing.T) {
	for _, c := range []struct {
		format string
		open   opener
		want   string // how the document ends
	}{
		{
			format: "text",
			open:   textOfWidth(8),
			want:   "Title\n\nHeading\nWords\n\n--------\n\nKey\n",
		},
		{
			format: "Markdown",
			open:   markdown,
			want:   "## Title\n\n### Heading\n\nWords\n\n**equal** / plain\n\n---\n\n### Key\n",
		},
		{
			format: "LaTeX",
			open:   latinLaTeX,
			want: "{equal}\\quad plain\n\n\\clearpage\n\n" +
				"\\filbreak\\subsubsection*{Key}\n\n\\end{document}\n",
		},
		{
			format: "HTML",
			open:   englishHTML,
			want: "<body>\n<h1>Title</h1>\n<section><h2>Heading</h2>\n<p>Words</p>\n</section>\n<hr>\n" +
				"<section><h2>Key</h2>\n</section>\n</body>\n</html>\n",
		},
	} {
		if got := write(t, c.open, writeEveryBlock); !strings.HasSuffix(got, c.want) {
			t.Errorf("%s: got %q, want it to end in %q", c.format, got, c.want)
		}
	}
}

func TestMarkupStaysText(t *testing.T) {
	const hostile = `|<script>"\$%`

	for _, c := range []struct {
		open opener
		want string
	}{
		{open: markdown, want: `\|\<script\>"\\\$%`},
		{open: latinLaTeX, want: `\textbar{}\textless{}script\textgreater{}\textquotedbl{}\textbackslash{}\$\%`},
	} {
		got := write(t, c.open, func(doc Writer) {
			doc.Heading(hostile)
			doc.Paragraph(hostile)
			doc.Table(TableOf(Grid, []string{hostile, hostile}))
		})
		if strings.Count(got, c.want) != 4 {
			t.Errorf("want %s four times in:\n%s", c.want, got)
		}
	}
}

var errFull = errors.New("the disk is full")

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailureToWriteIsReportedBeforeTheEnd(t *testing.T) {
	beyondTheBuffer := TableOf(Words, []string{"k", strings.Repeat("a", 1<<16)})

	for k, open := range []opener{textOfWidth(80), terminalOfWidth(80), markdown, latinLaTeX, englishHTML} {
		doc := open(fullDisk{})
		doc.Table(beyondTheBuffer)
		if !errors.Is(doc.Err(), errFull) || !errors.Is(doc.Close(), errFull) {
			t.Errorf("format %d has the error %v", k, doc.Err())
		}
	}
}
