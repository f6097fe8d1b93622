package widget

import (
	"math/rand/v2"
	"strings"
	"testing"

	"kmpviz/internal/canvas"
)

// panelOf returns a panel that has a letter in each of its rows.
func panelOf(letter string, least, preferred, most int) Panel {
	return Panel{
		MinRows:       least,
		PreferredRows: preferred,
		MaxRows:       most,
		Draw: func(rows int) canvas.Block {
			return canvas.Wrap(canvas.Plain, strings.Repeat(letter+"\n", rows), 10)
		},
	}
}

// rowLetters returns a character for each row of a stack: its panel's letter, or a dot.
func rowLetters(s Stack, height int) string {
	var rows strings.Builder
	for _, line := range s.LayOut(10, height).Block(10, height) {
		if len(line) == 0 {
			rows.WriteString(".")
		}
		rows.WriteString(line.String())
	}
	return rows.String()
}

func TestTheOrderInWhichRowsAreHandedOut(t *testing.T) {
	stack := Stack{Panels: []Panel{panelOf("a", 2, 4, 5), panelOf("b", 1, 3, 3), panelOf("c", 2, 2, 3)}}

	for _, want := range []string{
		"b", // a panel that doesn't fit gives way to a later one
		"aa",
		"aab",
		"aaab",
		"aabcc",
		"aaabcc", // one more row each
		"aaabbcc",
		"aaaabbcc", // the main picture, and the gap under it
		"aaaa.bbcc",
		"aaaa.bbbcc", // the other preferred heights, and gaps
		"aaaa.bbb.cc",
		"aaaaa.bbb.cc", // the greatest heights
		"aaaaa.bbb.ccc",
		"aaaaa.bbb.ccc.",
	} {
		if got := rowLetters(stack, len(want)); got != want {
			t.Errorf("%d rows are shared as %q, want %q", len(want), got, want)
		}
	}
}

func TestTheLastPanelMayStayAtTheBottom(t *testing.T) {
	footer := Fixed(canvas.Block{canvas.Text(canvas.Plain, "f")})
	stack := Stack{Panels: []Panel{panelOf("a", 1, 1, 1), footer}, HasFooter: true}

	if got := rowLetters(stack, 9); got != "a.......f" {
		t.Errorf("the rows are %q", got)
	}
}

func TestACaptionStaysUnderWhatThePictureHasDrawn(t *testing.T) {
	for drawn, want := range map[int]string{1: "a.b....cc", 3: "aaa.b..cc", 4: "aaaa.b.cc"} {
		picture := panelOf("a", 4, 4, 4)
		picture.Draw = func(int) canvas.Block { return panelOf("a", 0, 0, 0).Draw(drawn) }
		stack := Stack{Panels: []Panel{picture, panelOf("b", 1, 1, 1), panelOf("c", 2, 2, 2)}, HasCaption: true}

		if got := rowLetters(stack, len(want)); got != want {
			t.Errorf("the rows are %q, want %q", got, want)
		}
	}
}

func TestCoveredRowsMoveNothingUntilTheCaptionWouldBeLost(t *testing.T) {
	panels := []Panel{panelOf("a", 2, 4, 4), panelOf("b", 1, 1, 1), panelOf("c", 2, 3, 3)}
	stack := Stack{Panels: panels, HasCaption: true}

	for covered, want := range []string{
		"aaaa.b.ccc",
		"aaaa.b.cc.",
		"aaaa.b....",
		"aaaa.b....",
		"aaaa.b....",
		"aabcc.....",
	} {
		stack.Covered = covered
		if got := rowLetters(stack, len(want)); got != want {
			t.Errorf("with %d rows covered, the rows are %q, want %q", covered, got, want)
		}
	}
}

func TestPanelsNeverOverlapOrOverflow(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))

	for range 2000 {
		stack := Stack{HasFooter: random.IntN(2) == 0}
		for range 1 + random.IntN(4) {
			least := 1 + random.IntN(5)
			preferred := least + random.IntN(4)
			most := preferred + random.IntN(4)

			panel := panelOf("x", least, preferred, most)
			panel.Draw = func(rows int) canvas.Block {
				if rows < least || rows > most {
					t.Errorf("a panel of %d to %d rows is given %d", least, most, rows)
				}
				return nil
			}
			stack.Panels = append(stack.Panels, panel)
		}

		height := 5 + random.IntN(35)
		layout := stack.LayOut(10, height)
		if len(layout) == 0 {
			t.Fatalf("%d rows show nothing", height)
		}

		bottom := 0
		for _, box := range layout {
			if box.Row < bottom || box.Row+box.Height > height {
				t.Fatalf("in %d rows the layout is %+v", height, layout)
			}
			bottom = box.Row + box.Height
		}
	}
}
