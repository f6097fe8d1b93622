package check

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/width"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
)

func oneOf[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

var (
	// Each takes a label, and then the entries with commas between.
	forms = []string{
		"%s = [%s]", "%s: %s", "%s %s", "%s[1..6] = %s.", "%s[j]：%s。", "%s（下标从0开始）为%s", "| %s | %s |", "| **%s[j]** | %s |", `%s & %s \\`,
		"int %s[7] = {%s};", "int[] %s = new int[]{%s};", "std::array<int, 6> %s{%s};", "%s: list[int] = [%s]  # 6 of them", "%s = np.array([%s], dtype=int32)",
		"%s := [6]int{%s}", "let %s: [usize; 6] = [%s];", "%s = (%s,)", "`%s = %s`", "Answer 2, %s: %s", "%[2]s (%[1]s)", "| j | 0 | 1 | 2 |\n|--|--|\n| %s | %s |",
	}
	labels = map[string][]string{
		"next":    {"next", "Next array", "nxt", "next数组", "next 陣列", "table", "失敗函數", "f"},
		"nextval": {"nextval", "NextVal", "next_val", "nextval数组", "优化后的next", "改進的 next", "improved next", "table"},
		"shift":   {"shift", "shifts", "shift_table", "移动位数", "滑動距離", "右移位数"},
	}
)

func spell(r *rand.Rand, label string, values []int) string {
	gaps := []string{" ", ", ", ",", "，", "、", " | ", "\t", "\u3000", " & ", "; "}
	if slices.Max(values) < 10 && len(values) < 10 {
		gaps = append(gaps, "")
	}
	entries := strings.ReplaceAll(strings.Join(notation.Row("", values)[1:], oneOf(r, gaps...)), "-", oneOf(r, "-", "-", "−", "–"))
	if typed := fmt.Sprintf(oneOf(r, forms...), label, entries); r.IntN(5) > 0 {
		return typed
	}
	return width.Widen.String(label + ": " + entries)
}

// printed returns every row of a kind, from the definitions.
func printed(pattern, kind string) (rows [][]int) {
	list := func(table string, c algo.Convention) (values []int) {
		entries, count := fixture.Printed(pattern, table, c), len(pattern)
		if c == algo.Length || c == algo.Full {
			count++
		}
		for k := range count {
			values = append(values, entries[k+c.Base()])
		}
		return values
	}
	if kind == "shift" {
		rows = [][]int{list("next", algo.Shifted), list("nextval", algo.Shifted)}
		for j := range pattern {
			rows[0][j], rows[1][j] = j-rows[0][j], j-rows[1][j]
		}
		return rows
	}
	for _, c := range algo.Conventions() {
		if kind == "next" || c.HasSentinel() {
			rows = append(rows, list(kind, c))
		}
	}
	return rows
}

func TestRightRowsInAnySpellingAreRightAndWrongOnesNever(t *testing.T) {
	r := rand.New(rand.NewPCG(12, 0))
	for range 3000 {
		letters := make([]string, 4+r.IntN(12))
		for j := range letters {
			letters[j] = oneOf(r, "a", "a", "a", "b")
		}
		pattern, kind := strings.Join(letters, ""), oneOf(r, "next", "nextval", "shift")
		label, rows := oneOf(r, labels[kind]...), printed(pattern, kind)
		written := fmt.Sprintf(oneOf(r, "%s", "%s", "“%s”", "「%s」", "'%s'", "«%s»", "T=%s", `P = "%s"`, "模式串：%s", "模式串“%s”。", "P[1..m] = [%s];", `"""%s"""`), strings.Join(letters, oneOf(r, "", "", " ")))

		typed := spell(r, label, oneOf(r, rows...))
		if got, isRight := told(Request{Words: []string{written, typed}}); !isRight {
			t.Fatalf("%s with %q: %s", written, typed, got)
		}

		wrong := slices.Clone(oneOf(r, printed(pattern, oneOf(r, kind, "next", "nextval"))...))
		wrong[r.IntN(len(wrong))] += oneOf(r, 0, 1, 2)
		if slices.Contains([]string{"table", "失敗函數", "f"}, label) {
			rows = append(printed(pattern, "next"), printed(pattern, "nextval")...)
		}
		typed = spell(r, label, wrong)
		if got, isRight := told(Request{Words: []string{pattern, typed}}); isRight != slices.ContainsFunc(rows, func(row []int) bool { return slices.Equal(row, wrong) }) {
			t.Fatalf("%s with %q: %s", pattern, typed, got)
		}
	}
}
