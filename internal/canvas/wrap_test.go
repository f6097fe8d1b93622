package canvas

import "testing"

func TestWrap(t *testing.T) {
	for _, c := range []struct {
		text  string
		width int
		want  string
	}{
		{"one two three", 7, "one two\nthree"},
		{"主串不回退，模式串右移。", 10, "主串不回\n退，模式串\n右移。"},
		{"one two, three é four five", 14, "one two, three\né four five"},
		{"é one two", 5, "é one\ntwo"},
		{"abcdefgh ij", 3, "abc\ndef\ngh\nij"},
		{"first\n\nsecond", 20, "first\n\nsecond"},
		{"the pattern resumes at the index j = 2 + 1", 36, "the pattern resumes at the index\nj = 2 + 1"},
	} {
		if got := Wrap(Plain, c.text, c.width).String(); got != c.want {
			t.Errorf("%q at %d wraps as %q, want %q", c.text, c.width, got, c.want)
		}
	}
}

func TestMarksSurviveWrapping(t *testing.T) {
	sentence := Inked(Strong, "It ends in "+Chip(Border, "ab")+".") + " So " + Inked(Accent, "j is 2") + "."
	block := Wrap(Plain, sentence, 21)
	const want = "\x1b[1mIt ends in \x1b[0m\x1b[1;97;45m ab \x1b[0m\x1b[1m.\x1b[0m So \x1b[1;94mj\x1b[0m\n\x1b[1;94mis 2\x1b[0m."
	if got := block.Styled(Colours16); got != want || block.String() != "It ends in \"ab\". So j\nis 2." || Unmarked(sentence) != `It ends in "ab". So j is 2.` {
		t.Errorf("got %q and %q", got, block)
	}
}
