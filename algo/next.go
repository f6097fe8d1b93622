package algo

// buildNext returns f[0..m], where f[k] is the length of the longest border of
// P[:k]. The empty prefix has no border at all, which f[0] = -1 stands for.
//
// It is KMP itself, with the pattern as its own text. A border of P[:i+1] is a
// border of P[:i] that is followed by the character P[i], with that character added.
// So the loop tries the borders of P[:i], longest first. The one being tried is P[:j],
// and j = -1 means that none is left. If P[j] equals P[i], then f[i+1] is j + 1.
//
// If not, the next one to try is the next shorter border of P[:i]. That starts
// and ends P[:i], so it also starts and ends the longer border P[:j]. It is
// therefore the longest border of P[:j], whose length f[j] is known already:
//
//	a b a a b a b       i = 6, j = 3: "aba" starts and ends P[:6]
//	      a b a a       P[3] = a is not P[6] = b, so j = f[3] = 1
//	          a b       P[1] = b is P[6], so f[7] = 2
//
// j grows by one for each i, and can't fall more than it has grown. So the
// loop makes fewer than 2m comparisons.
func buildNext(p []symbol, record func(TableStep)) []int {
	m := len(p)
	f := make([]int, m+1)
	f[0] = -1

	i, j := 0, -1
	for i < m {
		equal := j >= 0 && p[i] == p[j]
		if j >= 0 {
			record(TableStep{Action: TableCompare, Equal: equal, I: i, J: j, Entry: i + 1})
		}

		if equal || j == -1 {
			// The border grows by one. From -1, it becomes the empty border.
			f[i+1] = j + 1
			record(TableStep{Action: TableSet, Equal: equal, I: i, J: j, Entry: i + 1, Value: j + 1})
			i++
			j++
		} else {
			record(TableStep{Action: TableFallback, I: i, J: j, Entry: i + 1, Value: f[j]})
			j = f[j]
		}
	}
	return f
}

// buildNextval improves on next, by passing over fallbacks that are sure to fail.
//
// After a mismatch at P[i], next has the search try P[j], where j = next[i], on
// the same text character. If P[j] equals P[i] that fails too, and the search
// falls back again from j. So nextval[i] goes straight to where nextval[j] leads.
func buildNextval(p []symbol, next []int, record func(TableStep)) []int {
	m := len(p)
	nextval := make([]int, m+1)
	nextval[0] = -1

	for i := 1; i <= m; i++ {
		j := next[i]

		// The last entry follows a whole match, where no character has failed.
		if i < m && p[i] == p[j] {
			nextval[i] = nextval[j]
			record(TableStep{Action: TableInherit, Equal: true, I: i, J: j, Entry: i, Value: nextval[j]})
		} else {
			nextval[i] = j
			record(TableStep{Action: TableKeep, I: i, J: j, Entry: i, Value: j})
		}
	}
	return nextval
}
