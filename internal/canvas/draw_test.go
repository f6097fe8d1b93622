package canvas

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestDrawingOver(t *testing.T) {
	gapped := Text(Plain, "x")
	gapped.Put(2, Plain, "y")
	for _, c := range []struct {
		column int
		over   Line
		want   string
	}{
		{0, Text(Plain, "x"), "x主串b"}, {1, Text(Plain, "x"), "ax 串b"}, {2, Text(Plain, "xy"), "a xy b"},
		{8, Text(Plain, "x"), "a主串b  x"}, {-1, Text(Plain, "模x"), "ax 串b"}, {5, gapped, "a主串x y"}, {0, gapped, "x y串b"},
	} {
		under := Text(Plain, "a主串b")
		line := under
		if line.Draw(c.column, c.over); line.String() != c.want || under.String() != "a主串b" {
			t.Errorf("%q at %d gives %q, want %q; the original is %q", c.over, c.column, line, c.want, under)
		}
	}
	block := Block{Text(Plain, "ab"), Text(Plain, "cd")}
	if block.Draw(1, -1, Block{Text(Plain, "1"), Text(Plain, "2"), nil, Text(Plain, "4")}); block.String() != "a2\ncd" {
		t.Errorf("the block is %q", block)
	}
}

// A cell is a column of a line kept the plain way. The right half of a wide
// character has no text.
type cell struct {
	text   string
	ground Role
	target Target
}

var blank = cell{text: " "}

func cellsOf(line Line, width int) []cell {
	cells := slices.Repeat([]cell{blank}, width)
	for _, span := range line {
		column := span.Column
		for _, char := range strings.Split(span.Text, "") {
			for _, text := range []string{char, ""}[:Width(char)] {
				cells[column] = cell{text, span.Ground, Block{line}.At(column, 0)}
				column++
			}
		}
	}
	return cells
}

// split blanks a wide character that straddles the left edge of a column.
func split(cells []cell, column int) {
	if column < len(cells) && cells[column].text == "" {
		cells[column-1].text, cells[column].text = " ", " "
	}
}

func TestLinesActAsRowsOfCells(t *testing.T) {
	const width = 24
	r := rand.New(rand.NewPCG(5, 5))
	for range 2000 {
		var line Line
		want := cellsOf(nil, width)
		for turn := range 8 {
			from := r.IntN(16)
			switch to := from + 1 + r.IntN(8); r.IntN(4) {
			case 0:
				line = line.Crop(from/4, to)
				split(want, from/4)
				split(want, to)
				want = append(want[from/4:to:to], cellsOf(nil, width-to+from/4)...)
			case 1:
				ground := []Role{Matched, Accent}[r.IntN(2)]
				line.Fill(from, to, ground)
				split(want, from)
				split(want, to)
				for k := from; k < to; k++ {
					want[k].ground = ground
				}
			default:
				over := Text(Plain, []string{"a", "串", "b主串c", "模式de"}[r.IntN(4)])
				if r.IntN(2) == 0 {
					over = over.Clickable(func(cell int) Target { return Target{Seek, int64(10*turn + cell)} })
				}
				line.Draw(from, over)
				split(want, from)
				split(want, from+over.Width())
				ground := want[from].ground
				for k, c := range cellsOf(over, over.Width()) {
					want[from+k] = cell{c.text, ground, c.target}
				}
			}
			if got := cellsOf(line, width); !slices.Equal(got, want) || Width(line.String()) != line.Width() {
				t.Fatalf("got  %v\nwant %v", got, want)
			}
		}
	}
}
