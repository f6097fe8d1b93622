package document

import (
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"kmpviz/internal/canvas"
)

func TestATerminalTableIsThePlainOneWithColours(t *testing.T) {
	for width := 4; width <= 14; width++ {
		var lines []string
		for line := range strings.Lines(ansi.Strip(writeTable(t, terminalOfWidth(width), markedTable()))) {
			if canvas.Width(strings.TrimSuffix(line, "\n")) > width {
				t.Errorf("%q is wider than %d", line, width)
			}
			lines = append(lines, strings.TrimRight(line, " \n")+"\n")
		}

		if got, want := strings.Join(lines, ""), writeTable(t, textOfWidth(width), markedTable()); got != want {
			t.Errorf("at width %d, got %q, want %q", width, got, want)
		}
	}
}

func TestATerminalTileHasItsRoleAndIsCentred(t *testing.T) {
	table := markedTable()
	writer := terminalWriter{textWriter: textWriter{width: 80}}
	row := writer.tiledRow(table, table.columnWidths(), 0, 1, table.Columns)

	tiles := map[canvas.Role]string{}
	for _, span := range row {
		tiles[span.Background] += span.Text
	}
	if tiles[canvas.Matched] != " a " || tiles[canvas.Mismatched] != " b " || tiles[canvas.Border] != " c " {
		t.Errorf("got the tiles %v", tiles)
	}
}
