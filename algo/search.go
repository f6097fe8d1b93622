package algo

import "iter"

// Options chooses how to search. The zero value is KMP up to the first match.
type Options struct {
	Algorithm Algorithm
	// All finds every match, overlapping ones too.
	All bool
	// NoOverhang starts no pass beyond n-m. Otherwise the search goes on until
	// i reaches n, as the textbook loops do. Only naive search and the forms of
	// KMP ever overhang.
	NoOverhang bool
	// Base and Modulus are those of Rabin-Karp's hash, and are held to the range
	// from 2 to 2³². If they are 0, the modulus is 101, and the base is 10 where
	// text and pattern are all digits, and otherwise 256.
	Base, Modulus int64
}

// A Search is one algorithm set to find one pattern in one text. It is
// immutable, and may be run any number of times and from several goroutines.
type Search struct {
	text       *Text
	pattern    *Pattern
	options    Options
	t          translatedText // T and P, in symbols that can be compared
	p          []symbol
	lastOffset int // where the last pass may start
	matcher    matcher
}

// NewSearch prepares a search. Its cost doesn't depend on the text's length.
// A nil text is an empty one.
func NewSearch(text *Text, pattern *Pattern, options Options) *Search {
	if text == nil {
		text = NewText("")
	}

	s := &Search{
		text:    text,
		pattern: pattern,
		options: options,
		t:       pattern.translate(text),
		p:       pattern.compared.symbols,
	}
	s.matcher = algorithms[options.Algorithm].build(s)

	s.lastOffset = text.Len() - 1
	if options.NoOverhang || s.matcher.traits().neverOverhangs {
		s.lastOffset = text.Len() - pattern.Len()
	}
	return s
}

// Text returns the text searched.
func (s *Search) Text() *Text { return s.text }

// Pattern returns the pattern searched for.
func (s *Search) Pattern() *Pattern { return s.pattern }

// Options returns the options that s was made with.
func (s *Search) Options() Options { return s.options }

// RightToLeft reports whether each pass begins at the pattern's last character.
func (s *Search) RightToLeft() bool { return s.matcher.traits().rightToLeft }

// TableComparisons returns the comparisons spent building the algorithm's
// tables. They are never part of [Counts].
func (s *Search) TableComparisons() int { return s.matcher.traits().tableComparisons }

// Events yields every step of the search. The last is [Done].
func (s *Search) Events() iter.Seq[Event] {
	return func(yield func(Event) bool) {
		for now, skipped := range s.moments(s.start()) {
			for steps := skipped; steps > 0; steps-- {
				if !yield(s.unskip(*now, steps).Event) {
					return
				}
			}
			if now.Event.Kind != Start && !yield(now.Event) {
				return
			}
		}
	}
}

// Count runs the search and returns its totals.
func (s *Search) Count() Counts {
	record := &recorder{tally: s.start()}
	s.resume(record)
	return record.Counts
}

// CountWhile is like [Search.Count], but shows watch every [Shift] and [Match],
// and stops early if it returns false. Those come at least once in m+3 steps,
// which is often enough to report progress or give up.
func (s *Search) CountWhile(watch func(Event) bool) (counts Counts, finished bool) {
	record := &recorder{tally: s.start(), watched: setOf(Shift, Match, Done)}
	record.watch = func(now *tally, _ int) bool {
		e := &now.Event
		isDone := e.Kind == Done

		// Copying the event field by field is much faster than whole, just after it was written.
		if !isDone && watch(Event{Kind: e.Kind, I: e.I, J: e.J, By: e.By}) {
			return true
		}

		counts = now.Counts
		return isDone
	}

	finished = s.resume(record)
	return counts, finished
}

// start returns step 0, which like a Shift points at the next pair to test.
func (s *Search) start() tally {
	j := 0
	if s.RightToLeft() {
		j = len(s.p) - 1
	}
	return tally{Moment: Moment{Event: Event{Kind: Start, I: j, J: j}}}
}

// resume runs the search on from the recorder's moment, which is a Start or a Shift.
// It reports false if the recorder's watcher stopped it.
func (s *Search) resume(record *recorder) bool {
	if i, j := record.Event.I, record.Event.J; s.canStartPass(i, j) {
		s.matcher.search(i, j, record)
	}
	record.done()

	return !record.stopped
}

// moments yields from, which is at a Start or a Shift, and then every moment after
// it. With each comes the number of equal comparisons skipped just before it.
func (s *Search) moments(from tally) iter.Seq2[*Moment, int] {
	return func(yield func(*Moment, int) bool) {
		if !yield(&from.Moment, 0) {
			return
		}

		watch := func(now *tally, skipped int) bool { return yield(&now.Moment, skipped) }
		s.resume(&recorder{tally: from, watched: everyKind, watch: watch})
	}
}

// canStartPass reports whether the text has room for a pass that begins by testing T[i] against P[j].
func (s *Search) canStartPass(i, j int) bool { return i < s.t.len() && i-j <= s.lastOffset }

// equal reports whether T[i] equals P[j].
func (s *Search) equal(i, j int) bool { return s.t.at(i) == s.p[j] }
