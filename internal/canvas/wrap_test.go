package canvas

import "testing"

func TestWrap(t *testing.T) {
	tests := []struct {
		text  string
		width int
		want  string
	}{
		{text: "one two three", width: 7, want: "one two\nthree"},
		{text: "one two three", width: 6, want: "one\ntwo\nthree"},
		{text: "主串不回退，模式串右移。", width: 10, want: "主串不回\n退，模式串\n右移。"},
		{text: "主串", width: 0, want: "主\n串"},
		{text: "one two, three é four five", width: 14, want: "one two, three\né four five"},
		{text: "é one two", width: 5, want: "é one\ntwo"},
		{text: "abcdefgh ij", width: 3, want: "abc\ndef\ngh\nij"},
		{text: "first\n\nsecond", width: 20, want: "first\n\nsecond"},
	}
	for _, test := range tests {
		if got := Wrap(Plain, test.text, test.width).String(); got != test.want {
			t.Errorf("%q at %d wraps as %q, want %q", test.text, test.width, got, test.want)
		}
	}
}

func TestWrapKeepsPhrasesWhole(t *testing.T) {
	const start = "the pattern resumes at the index " // this leaves 3 of the 36 columns

	for _, phrase := range []string{"j = 2 + 1", "by 12.", "re-use", "ab…yz"} {
		want := "the pattern resumes at the index\n" + phrase
		if got := Wrap(Plain, start+phrase, 36).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}

	// A number that doesn't end its sentence is a word like any other.
	if got := Wrap(Plain, start+"by 12 now", 36).String(); got != start+"by\n12 now" {
		t.Errorf("got %q", got)
	}
}

func TestMarksSurviveWrapping(t *testing.T) {
	point := WithRole(Strong, "It ends in "+Chip(Border, "ab")+".")
	sentence := point + " So " + WithRole(Accent, "j is 2") + "."
	block := Wrap(Plain, sentence, 21)

	const styled = "\x1b[1mIt ends in \x1b[0m\x1b[1;97;45m ab \x1b[0m\x1b[1m.\x1b[0m So \x1b[1;94mj\x1b[0m\n" +
		"\x1b[1;94mis 2\x1b[0m."
	if got := block.Styled(Colours16); got != styled {
		t.Errorf("in colour it is %q", got)
	}
	if got := block.String(); got != "It ends in \"ab\". So j\nis 2." {
		t.Errorf("without colour it is %q", got)
	}
	if got := Unmarked(sentence); got != `It ends in "ab". So j is 2.` {
		t.Errorf("unmarked it is %q", got)
	}
}
