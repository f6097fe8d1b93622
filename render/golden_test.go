package render

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/golden"
	"kmpviz/internal/test/viewtest"
)

// roleMap writes each coloured row with letters under it for the roles of its
// text, in capitals where they are tiles.
func roleMap(frame Frame) string {
	isColoured := func(span canvas.Span) bool { return span.Role != canvas.Plain || span.Background != canvas.Plain }

	var out strings.Builder
	for _, line := range frame.block {
		if !slices.ContainsFunc(line, isColoured) {
			continue
		}

		out.WriteString(canvas.Block{line}.String() + "\n")
		line.Write(&out, func(span canvas.Span) {
			out.WriteString(strings.Repeat(viewtest.Colour(span), span.Width))
		})
		out.WriteByte('\n')
	}
	return out.String()
}

func TestGoldenFrames(t *testing.T) {
	const text, pattern = "abaabaabcabaabc", "abaabc"

	kmp := algo.Options{}
	naive := algo.Options{Algorithm: algo.Naive}
	boyerMoore := algo.Options{Algorithm: algo.BoyerMoore}

	usual := Options{Width: 80, Height: 21}
	oneBased := Options{Width: 80, Height: 21, Convention: algo.OneBased}
	why := Options{Width: 80, Height: 21, Why: true}
	smallASCII := Options{Width: 60, Height: 13, ASCII: true}
	smallChinese := Options{Width: 60, Height: 13, Language: language.Chinese}

	var frames, roles strings.Builder
	for _, c := range []struct {
		scene   Scene
		step    int64
		options Options
	}{
		{scene: sceneOf(Search, text, pattern, kmp), step: 7, options: oneBased},
		{scene: sceneOf(Search, text, pattern, kmp), step: 8, options: why},
		{scene: sceneOf(Search, text, pattern, naive), step: 7, options: smallASCII},
		{scene: sceneOf(Search, text, pattern, boyerMoore), step: 2, options: usual},
		{scene: sceneOf(Search, "不上不下不上不上不下", "不上不上不下", kmp), step: 6, options: smallChinese},
		{scene: sceneOf(Borders, "", "ABADABA", kmp), step: 14, options: oneBased},
		{scene: sceneOf(Table, "", "abaabcaba", kmp), step: 15, options: oneBased},
		{scene: sceneOf(Table, "", "ABABBA", kmp), step: 10, options: why},
		{scene: sceneOf(DFA, "ABABABAC", "ABABAC", kmp), step: 17, options: oneBased},
		{scene: sceneOf(DFA, "ABABABAC", "ABABAC", kmp), step: 25, options: oneBased},
		{scene: sceneOf(Compare, text, pattern, kmp), step: 99, options: usual},
	} {
		c.scene.Index(100)
		frame := c.scene.Frame(c.step, c.options)
		fmt.Fprintf(&frames, "%s\n%s\n", frame, strings.Repeat("=", c.options.Width))
		fmt.Fprintf(&roles, "%s\n", roleMap(frame))
	}

	golden.Check(t, "roles", roles.String())
	golden.Check(t, "frames", frames.String())
}
