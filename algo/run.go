package algo

// A run is an event, with the equal comparisons that lead straight up to it.
// Matchers yield runs, so that counting and seeking cost a call or two for each
// pass. Only those who watch every step unfold them.
//
// It is not an Event with one more field, since Go keeps only structs of up to
// four in registers. With more, short passes are much slower.
type run struct {
	kind  Kind
	equal bool
	pair
	// amount is the lead of a Compare, the By of a Shift, and otherwise To.
	amount int
}

type pair struct{ i, j int }

func compared(i, j int, equal bool, lead int) run { return run{Compare, equal, pair{i, j}, lead} }
func moved(i, from, to int) run                   { return run{Transition, to == from+1, pair{i, from}, to} }
func fellBack(i, from, to int) run                { return run{Fallback, false, pair{i, from}, to} }
func shifted(by, i, j int) run                    { return run{Shift, false, pair{i, j}, by} }
func matched(at, m int) run                       { return run{Match, false, pair{at + m, m}, 0} }
func hashed(w Window) run                         { return run{Hash, w.IsHit(), pair{w.Offset, 0}, int(w.Value)} }
func hitFalsely(i, j int) run                     { return run{FalseHit, false, pair{i, j}, 0} }

// lead returns how many equal comparisons come before the run's event.
func (r run) lead() int {
	if r.kind == Compare {
		return r.amount
	}
	return 0
}

// describe writes the run's event in place, which spares short passes a copy.
func (r run) describe(e *Event) {
	e.Kind, e.Equal, e.I, e.J, e.To, e.By = r.kind, r.equal, r.i, r.j, 0, 0
	if r.kind == Shift {
		e.By = r.amount
	} else if r.kind != Compare {
		e.To = r.amount
	}
}

// earlier returns the comparison that was made so many steps before the event
// of a run, within its lead.
func (s *Search) earlier(e Event, steps int) Event {
	if s.RightToLeft() {
		steps = -steps
	}
	return Event{Kind: Compare, I: e.I - steps, J: e.J - steps, Equal: true}
}
