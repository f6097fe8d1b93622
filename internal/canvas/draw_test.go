package canvas

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestDrawingOverALine(t *testing.T) {
	gapped := Text(Plain, "x")
	gapped.Put(2, Plain, "y")

	tests := []struct {
		column int
		over   Line
		want   string
	}{
		{column: 0, over: Text(Plain, "x"), want: "x主串b"},
		{column: 1, over: Text(Plain, "x"), want: "ax 串b"},
		{column: 2, over: Text(Plain, "xy"), want: "a xy b"},
		{column: 8, over: Text(Plain, "x"), want: "a主串b  x"},
		{column: -1, over: Text(Plain, "模x"), want: "ax 串b"},
		{column: 5, over: gapped, want: "a主串x y"},
		{column: 0, over: gapped, want: "x y串b"},
	}
	for _, test := range tests {
		original := Text(Plain, "a主串b")
		line := original
		line.Draw(test.column, test.over)

		if line.String() != test.want {
			t.Errorf("%q at %d gives %q, want %q", test.over, test.column, line, test.want)
		}
		if original.String() != "a主串b" {
			t.Errorf("%q at %d changed the original to %q", test.over, test.column, original)
		}
	}
}

func TestDrawingOverABlockLeavesOutWhatIsAboveOrBelow(t *testing.T) {
	block := Block{Text(Plain, "ab"), Text(Plain, "cd")}
	block.Draw(1, -1, Block{Text(Plain, "1"), Text(Plain, "2"), nil, Text(Plain, "4")})

	if block.String() != "a2\ncd" {
		t.Errorf("the block is %q", block)
	}
}

// A cell is one column of a line. The right half of a wide character has no text.
type cell struct {
	text       string
	background Role
	target     Target
}

// A cellRow is a line kept the simple way, for real lines to be checked against.
type cellRow []cell

const rowWidth = 24

func blankCells(count int) cellRow { return slices.Repeat(cellRow{{text: " "}}, count) }

func cellsOf(line Line, width int) cellRow {
	cells := blankCells(width)

	for _, span := range line {
		column := span.Column
		for _, char := range span.Text {
			halves := []string{string(char), ""}
			for _, text := range halves[:Width(string(char))] {
				cells[column] = cell{text, span.Background, Block{line}.TargetAt(column, 0)}
				column++
			}
		}
	}
	return cells
}

// splitAt blanks any wide character that straddles the left edge of one of some columns.
func (r cellRow) splitAt(columns ...int) {
	for _, column := range columns {
		if column < len(r) && r[column].text == "" {
			r[column-1].text = " "
			r[column].text = " "
		}
	}
}

func (r cellRow) crop(from, to int) {
	r.splitAt(from, to)
	copy(r, slices.Concat(r[from:to], blankCells(len(r))))
}

func (r cellRow) fill(from, to int, background Role) {
	r.splitAt(from, to)
	for k := from; k < to; k++ {
		r[k].background = background
	}
}

func (r cellRow) draw(column int, over Line) {
	r.splitAt(column, column+over.Width())
	background := r[column].background
	for k, c := range cellsOf(over, over.Width()) {
		r[column+k] = cell{c.text, background, c.target}
	}
}

func TestLinesActAsRowsOfCells(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	backgrounds := []Role{Matched, Accent}
	texts := []string{"a", "串", "b主串c", "模式de"}

	for range 2000 {
		var line Line
		want := blankCells(rowWidth)

		for turn := range 8 {
			from := random.IntN(16)
			to := from + 1 + random.IntN(8)

			switch random.IntN(4) {
			case 0:
				line = line.Crop(from/4, to)
				want.crop(from/4, to)
			case 1:
				background := backgrounds[random.IntN(len(backgrounds))]
				line.Fill(from, to, background)
				want.fill(from, to, background)
			default:
				over := Text(Plain, texts[random.IntN(len(texts))])
				if random.IntN(2) == 0 {
					over = over.Clickable(func(cell int) Target { return Target{Seek, int64(10*turn + cell)} })
				}
				line.Draw(from, over)
				want.draw(from, over)
			}

			if got := cellsOf(line, rowWidth); !slices.Equal(got, want) || Width(line.String()) != line.Width() {
				t.Fatalf("got  %v\nwant %v", got, want)
			}
		}
	}
}
