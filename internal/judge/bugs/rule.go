package bugs

// A rule is what a loop does at a mismatch.
type rule uint8

const (
	followTable     rule = iota // while they differ, j = f[j]
	onceThenStay                // if they differ, j = f[j]; if they are equal, j++
	onceThenZero                // the same, or else j = 0
	onceUnchecked               // if they differ, j = f[j]; then j++, as loops with f[0] = -1 do
	zeroThenCompare             // if they differ, j = 0; if they are equal, j++
	zeroAndMoveOn               // if they are equal, j++, or else j = 0
	countDown                   // while they differ, j--
)

// advance returns how many characters match once c is read, if j did before.
func (r rule) advance(pattern string, f []int, j int, c byte) int {
	fits := func(j int) bool { return j < 0 || j < len(pattern) && pattern[j] == c }
	for !fits(j) {
		switch r {
		case followTable:
			j = f[j]
		case countDown:
			j--
		case onceUnchecked:
			return f[j] + 1
		case onceThenStay:
			if j = f[j]; !fits(j) {
				return j
			}
		case onceThenZero:
			if j = f[j]; !fits(j) {
				return 0
			}
		case zeroThenCompare:
			if j = 0; !fits(j) {
				return 0
			}
		case zeroAndMoveOn:
			return 0
		}
	}
	return j + 1
}
