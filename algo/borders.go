package algo

import "iter"

// A BorderStep is one step in working out the partial match table from its
// definition. Each prefix takes two: its borders are listed, then the longest
// is picked.
type BorderStep struct {
	Prefix int  // the length of the prefix under study, 1 to m
	Picked bool // whether its entry is now written
}

// BorderSteps yields the by-hand construction of the table, one prefix after
// another. [Pattern.Borders] has what each step lists.
func (p *Pattern) BorderSteps() iter.Seq[BorderStep] {
	return func(yield func(BorderStep) bool) {
		for k := 1; k <= p.Len(); k++ {
			if !yield(BorderStep{Prefix: k}) || !yield(BorderStep{Prefix: k, Picked: true}) {
				return
			}
		}
	}
}
