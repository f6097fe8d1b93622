package report

import (
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// LongestWorked is the longest pattern whose working is printed, which grows as m³.
const LongestWorked = 100

// Working writes the prefixes, the suffixes and the longest border of each of
// the pattern's prefixes, and then the tables that follow from them. Long lists
// take several rows, to keep within a width.
func Working(out document.Writer, n notation.Notation, pattern *algo.Pattern, conventions []algo.Convention, width int) error {
	m, f := pattern.Len(), pattern.Table(algo.Next)
	rows := [][]string{{n.Word("tables.string"), n.Word("tables.prefixes"), n.Word("tables.suffixes"), n.Word("tables.border"), n.Word("row.length")}}
	const gaps = 4 * 2
	rest := canvas.Widest(rows[0][0], n.Run(pattern.Text, 0, m)) + max(canvas.Width(rows[0][3]), canvas.Width(n.Run(pattern.Text, 0, slices.Max(f)))) + canvas.Width(rows[0][4])
	for k := 1; k <= m; k++ {
		rows = append(rows, []string{n.Run(pattern.Text, 0, k), "", "", n.Run(pattern.Text, 0, f[k]), strconv.Itoa(f[k])})
		for b := 1; b < k; b++ {
			prefix, suffix, row := n.Run(pattern.Text, 0, b), n.Run(pattern.Text, k-b, k), rows[len(rows)-1]
			switch longer := []string{row[1] + ", " + prefix, row[2] + ", " + suffix}; {
			case b == 1:
				row[1], row[2] = prefix, suffix
			case canvas.Widest(longer...)+len(",") <= (width-rest-gaps)/2:
				copy(row[1:], longer)
			default:
				row[1], row[2] = row[1]+",", row[2]+","
				rows = append(rows, []string{"", prefix, suffix})
			}
		}
	}
	out.Heading(n.Word("tables.working"))
	out.Table(document.TableOf(document.Words, rows...))
	return Tables(out, n, pattern, conventions)
}
