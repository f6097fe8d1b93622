package examples

import (
	"strconv"

	"github.com/pelletier/go-toml/v2/unstable"

	"kmpviz/internal/locale"
)

// maxKeys is several times what a scene can use. The TOML decoder's time grows
// with the square of a table's keys, so more are refused before it sees them.
const maxKeys = 200

// checkKeyCounts refuses a file with too many keys in one scene, or outside the
// scenes. It leaves any other mistake to the decoder.
func checkKeyCounts(data []byte) error {
	var parser unstable.Parser
	parser.Reset(data)

	current := 0 // keys since the last [[scene]], or the last header of some other table
	outside := 0 // keys in the headers of other tables, and in what came just before each
	for parser.NextExpression() {
		expression := parser.Expression()
		key := expression.Key()
		key.Next() // moves to the first part of a dotted key

		isHeader := expression.Kind != unstable.KeyValue
		isUnderScene := string(key.Node().Data) == "scene" // as [scene.note] is too
		beginsScene := expression.Kind == unstable.ArrayTable && isUnderScene && key.IsLast()

		switch {
		case beginsScene:
			current = 0
		case isHeader && !isUnderScene:
			outside += current + countKeys(expression)
			current = 0
		default:
			current += countKeys(expression)
		}

		if max(current, outside) > maxKeys {
			line := parser.Shape(key.Node().Raw).Start.Line
			facts := locale.Args{"line": strconv.Itoa(line), "most": strconv.Itoa(maxKeys)}
			return locale.Fail("lesson.too_many_keys", facts)
		}
	}
	return nil
}

// countKeys counts each part of a dotted key. Of a list it counts only the largest
// item, since scenes may be written as a list of inline tables.
func countKeys(node *unstable.Node) int {
	if node.Kind == unstable.Key {
		return 1
	}

	count := 0
	children := node.Children()
	for children.Next() {
		inChild := countKeys(children.Node())
		if node.Kind == unstable.Array {
			count = max(count, inChild)
		} else {
			count += inChild
		}
	}
	return count
}
