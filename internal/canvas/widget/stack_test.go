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
		"aaaa.bbbcc", // the other preferred heights, and gaps of one
		".aaaa.bbbcc",
		".aaaa.bbb.cc",
		".aaaaa.bbb.cc", // the greatest heights, and gaps of two
		".aaaaa.bbb.ccc",
		"..aaaaa.bbb.ccc",
		"..aaaaa..bbb.ccc",
		"..aaaaa..bbb..ccc",
		"..aaaaa..bbb..ccc.",
	} {
		if got := rowLetters(stack, len(want)); got != want {
			t.Errorf("%d rows are shared as %q, want %q", len(want), got, want)
		}
	}
}

func TestTheLastPanelMayStayAtTheBottom(t *testing.T) {
	footer := Fixed(canvas.Block{canvas.Text(canvas.Plain, "f")})
	stack := Stack{Panels: []Panel{panelOf("a", 1, 1, 1), footer}, HasFooter: true}

	if got := rowLetters(stack, 9); got != "..a.....f" {
		t.Errorf("the rows are %q", got)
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
