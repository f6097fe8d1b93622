// Package bugs models KMP as learners write it: rightly, or with one classic bug.
package bugs

import "slices"

// A Bug is a mistake that has a name.
type Bug uint8

// The bugs.
const (
	None        Bug = iota
	OneFallback     // "if" where "while" is needed
	ResetToZero     // j = 0 on a mismatch
	OneShorter      // j - 1 on a mismatch
	NoOverlap       // j = 0 after a match
	MissesEnd       // no match may end at the text's last character
	Quadratic       // which shows in time alone, so it has no model
)

func (b Bug) String() string {
	return [...]string{"", "one-fallback", "reset-to-zero", "one-shorter", "no-overlap", "misses-end", "quadratic"}[b]
}

// A Place is the loops that a bug is in.
type Place uint8

// The places. A bug that isn't about mismatches is in none.
const (
	InTable Place = 1 << iota
	InSearch
	InBoth = InTable | InSearch
)

// Models returns every way to have a bug. The same slip gives different answers
// in different books' loops, so each bug has several.
func Models() []Model {
	models := []Model{{Bug: NoOverlap}, {Bug: MissesEnd}}
	for _, style := range []Model{{}, {staysAtEnd: true}, {ByNextval: true}, {ByNextval: true, staysAtEnd: true}} {
		once := []rule{onceThenStay, onceUnchecked}
		if !style.ByNextval { // whose loops go to -1, not to 0
			once = append(once, onceThenZero)
		}
		models = append(models, style.with(OneFallback, once...)...)
		models = append(models, style.with(ResetToZero, zeroThenCompare, zeroAndMoveOn)...)
		models = append(models, style.with(OneShorter, countDown)...)
	}
	return models
}

// with puts the rules in either loop, and in both.
func (m Model) with(bug Bug, rules ...rule) (models []Model) {
	m.Bug, rules = bug, append([]rule{followTable}, rules...)
	for _, m.table = range rules {
		for _, m.search = range rules {
			if m.place() != 0 {
				models = append(models, m)
			}
		}
	}
	return models
}

// CommonPlace returns where the models all have their bug, or no place if they differ.
func CommonPlace(models []Model) Place {
	if len(models) == 0 || slices.ContainsFunc(models, func(m Model) bool { return m.place() != models[0].place() }) {
		return 0
	}
	return models[0].place()
}

// place returns the loops in which the model mishandles a mismatch.
func (m Model) place() (place Place) {
	if m.table != followTable {
		place |= InTable
	}
	if m.search != followTable {
		place |= InSearch
	}
	return place
}
