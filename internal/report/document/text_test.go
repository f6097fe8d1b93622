package document

import "testing"

func TestTextFoldsWideTables(t *testing.T) {
	table := TableOf(Grid, []string{"j", "0", "1", "2"}, []string{"P", "串", "a", "b"})

	for width, want := range map[int]string{
		10: "j  0  1  2\nP 串  a  b\n",
		9:  "j  0  1\nP 串  a\n\nj  2\nP  b\n",
		7:  "j  0  1\nP 串  a\n\nj  2\nP  b\n",
		6:  "j  0\nP 串\n\nj  1\nP  a\n\nj  2\nP  b\n",
		1:  "j  0\nP 串\n\nj  1\nP  a\n\nj  2\nP  b\n",
	} {
		if got := writeTable(t, textOfWidth(width), table); got != want {
			t.Errorf("at width %d, got %q, want %q", width, got, want)
		}
		if got := table.Block(width).String() + "\n"; got != want {
			t.Errorf("at width %d, the block is %q, want %q", width, got, want)
		}
	}
}

func TestWordsAreSetLeftAndFoldWithoutGaps(t *testing.T) {
	table := TableOf(Words, []string{"k", "abc,", "x", "n"}, []string{"", "d", "yz"})

	got := writeTable(t, textOfWidth(11), table)
	if want := "k  abc,  x\n   d     yz\n\nk  n\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEachStyleSizesAndAlignsItsColumns(t *testing.T) {
	for style, want := range map[Style]string{
		Grid:    "name 100   2   3\nx      1       4\n",
		Boxes:   "name 100   2   3\nx      1       4\n",
		Figures: "name  100  2  3\nx       1     4\n",
		Words:   "name  100  2  3\nx     1       4\n",
	} {
		table := TableOf(style, []string{"name", "100", "2", "3"}, []string{"x", "1", "", "4"})
		if got := writeTable(t, textOfWidth(80), table); got != want {
			t.Errorf("style %d: got %q, want %q", style, got, want)
		}
	}
}

func TestAParagraphIsWrappedOnlyIfItIsTooWide(t *testing.T) {
	for text, want := range map[string]string{
		"abc  def":  "abc  def\n",
		"abcd efgh": "abcd\nefgh\n",
		"串串  串":     "串串  串\n",
	} {
		if got := write(t, textOfWidth(8), func(doc Writer) { doc.Paragraph(text) }); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}
