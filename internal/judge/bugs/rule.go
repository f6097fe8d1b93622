package bugs

// A mismatchRule is what a loop does when the character that it reads is not P[j].
type mismatchRule uint8

const (
	followTable     mismatchRule = iota // while they differ, j = f[j]
	onceThenStay                        // if they differ, j = f[j]; if they are equal, j++
	onceThenZero                        // the same, or else j = 0
	onceUnchecked                       // if they differ, j = f[j]; then j++, as loops with f[0] = -1 do
	zeroThenCompare                     // if they differ, j = 0; if they are equal, j++
	zeroAndMoveOn                       // if they are equal, j++, or else j = 0
	countDown                           // while they differ, j--
)

// advance returns how many characters match once char is read, if j did before.
func (r mismatchRule) advance(pattern string, f []int, j int, char byte) int {
	// Any character fits at j = -1, and none fits at j = m.
	fits := func(j int) bool { return j < 0 || j < len(pattern) && pattern[j] == char }

	for !fits(j) {
		switch r {
		case followTable:
			j = f[j]
		case countDown:
			j--
		case onceUnchecked:
			return f[j] + 1
		case onceThenStay:
			j = f[j]
			if !fits(j) {
				return j
			}
		case onceThenZero:
			j = f[j]
			if !fits(j) {
				return 0
			}
		case zeroThenCompare:
			j = 0
			if !fits(j) {
				return 0
			}
		case zeroAndMoveOn:
			return 0
		}
	}
	return j + 1
}
