package examples

import (
	"strconv"

	"github.com/pelletier/go-toml/v2/unstable"

	"kmpviz/internal/locale"
)

// mostKeys is several times what a scene can use. The TOML decoder takes time
// in the square of a table's keys, so more are refused before it sees them.
const mostKeys = 200

// checkKeyCounts leaves any other mistake to the decoder.
func checkKeyCounts(data []byte) error {
	var parser unstable.Parser
	parser.Reset(data)
	for count, outside := 0, 0; parser.NextExpression(); {
		expression := parser.Expression()
		key := expression.Key()
		key.Next()
		first, isScene := key.Node().Raw, string(key.Node().Data) == "scene"
		switch keys := keysIn(expression); {
		case expression.Kind == unstable.ArrayTable && isScene && key.IsLast():
			count = 0
		case expression.Kind != unstable.KeyValue && !isScene:
			outside, count = outside+keys+count, 0
		default:
			count += keys
		}
		if max(count, outside) > mostKeys {
			return locale.Fail("lesson.too_many_keys", locale.Args{"line": strconv.Itoa(parser.Shape(first).Start.Line), "most": strconv.Itoa(mostKeys)})
		}
	}
	return nil
}

// keysIn counts each part of a dotted key, and of a list only its largest item.
func keysIn(node *unstable.Node) (count int) {
	if node.Kind == unstable.Key {
		return 1
	}
	for children := node.Children(); children.Next(); {
		if within := keysIn(children.Node()); node.Kind == unstable.Array {
			count = max(count, within)
		} else {
			count += within
		}
	}
	return count
}
