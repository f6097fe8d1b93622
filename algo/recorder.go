package algo

// A tally is a moment of a search, with all that is needed to count on from it.
type tally struct {
	Moment
	lastRead int // the text position of the latest comparison
}

// A recorder is told everything that a search does. It keeps the step and the
// counts, and shows a watcher the kinds of event that it asked for.
type recorder struct {
	tally
	watched kindSet
	watch   watcher
	// quietUntil is a step before which nothing but Done is shown.
	quietUntil int64
	// stopped is set once the watcher has seen enough. A search should then end
	// soon, but needn't at once: the watcher is shown nothing more.
	stopped bool
	// skipped counts the equal comparisons that a shortcut has just passed over.
	skipped int
	// shifts, unless it is nil, is told of every shift until the watcher stops the search.
	shifts *shiftLog
}

// A watcher sees a search just after an event, and reports whether to go on. It
// must copy whatever it keeps of now.
//
// A shortcut may have passed over some equal comparisons just before the event.
// They are in the step and the counts, and skipped says how many there were.
type watcher func(now *tally, skipped int) bool

// A kindSet has one bit for each kind of event.
type kindSet uint16

const everyKind = ^kindSet(0)

func setOf(kinds ...Kind) kindSet {
	var set kindSet
	for _, kind := range kinds {
		set |= 1 << kind
	}
	return set
}

// step counts one step, and reports whether to show its event.
func (r *recorder) step(kind Kind) bool {
	r.Step++
	return r.watched&(1<<kind) != 0 && r.Step >= r.quietUntil
}

// show gives the watcher the event that has just been set.
func (r *recorder) show() {
	if !r.watch(&r.tally, r.skipped) {
		r.stopped = true
		r.watched = 0
		r.shifts = nil
	}
}

// skipEqual counts equal comparisons without showing them. The pass's next
// comparison must be recorded straight after.
func (r *recorder) skipEqual(count int) {
	r.Step += int64(count)
	r.Counts.Comparisons += int64(count)
	r.skipped = count
}

func (r *recorder) compare(i, j int, equal bool) {
	r.Counts.Comparisons++
	r.lastRead = i

	if r.step(Compare) {
		r.Event = Event{Kind: Compare, I: i, J: j, Equal: equal}
		r.show()
	}
	r.skipped = 0
}

func (r *recorder) transition(i, from, to int) {
	r.Counts.Comparisons++
	r.lastRead = i

	if r.step(Transition) {
		r.Event = Event{Kind: Transition, I: i, J: from, To: to, Equal: to == from+1}
		r.show()
	}
}

func (r *recorder) fallback(i, from, to int) {
	if r.step(Fallback) {
		r.Event = Event{Kind: Fallback, I: i, J: from, To: to}
		r.show()
	}
}

// shift records a slide of the pattern, after which T[i] is tested against P[j].
func (r *recorder) shift(by, i, j int) {
	r.Counts.Shifts++
	if r.shifts != nil {
		r.shifts.add(by, i, j)
	}

	// A pass of Rabin-Karp may compare nothing, so its backups are counted at the hash.
	if i < r.lastRead && r.Counts.HashTests == 0 {
		r.Counts.Backups++
	}

	if r.step(Shift) {
		r.Event = Event{Kind: Shift, I: i, J: j, By: by}
		r.show()
	}
}

func (r *recorder) match(offset, m int) {
	r.Counts.Matches++

	if r.step(Match) {
		r.Event = Event{Kind: Match, I: offset + m, J: m}
		r.show()
	}
}

func (r *recorder) hash(w Window) {
	r.Counts.HashTests++
	if w.IsHit() && w.Offset < r.lastRead {
		r.Counts.Backups++
	}

	if r.step(Hash) {
		r.Event = Event{Kind: Hash, I: w.Offset, To: int(w.Value), Equal: w.IsHit()}
		r.show()
	}
}

func (r *recorder) falseHit(i, j int) {
	r.Counts.FalseHits++

	if r.step(FalseHit) {
		r.Event = Event{Kind: FalseHit, I: i, J: j}
		r.show()
	}
}

func (r *recorder) done() {
	r.quietUntil = 0

	if r.step(Done) {
		r.Event = Event{Kind: Done}
		r.show()
	}
}
