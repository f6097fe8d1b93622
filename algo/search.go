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
	t, p       []symbol // each in its own symbols
	inPattern  []symbol // the pattern's symbol for each of the text's
	lastOffset int      // where the last pass may start
	matcher    matcher
}

// NewSearch prepares a search. Its cost doesn't depend on the text's length.
// A nil text is an empty one.
func NewSearch(text *Text, pattern *Pattern, options Options) *Search {
	if text == nil {
		text = NewText("")
	}
	s := &Search{text: text, pattern: pattern, options: options, t: text.symbols, p: pattern.compared.symbols, inPattern: pattern.symbolsFor(text)}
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
		var e Event
		s.resume(s.start().Event, func(r run) bool {
			r.describe(&e)
			for steps := r.lead(); steps > 0; steps-- {
				if !yield(s.earlier(e, steps)) {
					return false
				}
			}
			return yield(e)
		})
	}
}

// Count runs the search and returns its totals.
func (s *Search) Count() Counts {
	counts, _ := s.CountWhile(func(Event) bool { return true })
	return counts
}

// CountWhile is like [Search.Count], but shows watch every [Shift] and [Match],
// and stops early if it returns false. Those come at least once in m+3 steps,
// which is often enough to report progress or give up.
func (s *Search) CountWhile(watch func(Event) bool) (counts Counts, finished bool) {
	var t tally
	finished = s.resume(s.start().Event, func(r run) bool {
		t.add(r)
		return r.kind != Shift && r.kind != Match || watch(Event{Kind: r.kind, I: r.i, J: r.j, By: r.amount})
	})
	return t.Counts, finished
}

// start returns step 0, which like a Shift points at the next pair to test.
func (s *Search) start() tally {
	j := 0
	if s.RightToLeft() {
		j = len(s.p) - 1
	}
	return tally{Moment: Moment{Event: Event{Kind: Start, I: j, J: j}}}
}

// resume yields all that follows a Start or Shift event.
func (s *Search) resume(after Event, yield func(run) bool) bool {
	if s.canStart(after.I, after.J) && !s.matcher.runs(after.I, after.J, yield) {
		return false
	}
	return yield(run{kind: Done})
}

// canStart reports whether a pass may begin by testing T[i] against P[j].
func (s *Search) canStart(i, j int) bool { return i < len(s.t) && i-j <= s.lastOffset }

// moments yields from, which is at a Start or Shift, and then the moment that
// ends each run, with the run's lead.
func (s *Search) moments(from tally) iter.Seq2[*Moment, int] {
	return func(yield func(*Moment, int) bool) {
		t := from
		if !yield(&t.Moment, 0) {
			return
		}
		s.resume(from.Event, func(r run) bool {
			t.add(r)
			r.describe(&t.Event)
			return yield(&t.Moment, r.lead())
		})
	}
}

// before returns the moment so many steps before the end of a run, within its lead.
func (s *Search) before(end Moment, steps int) Moment {
	if steps > 0 {
		end.Step -= int64(steps)
		end.Counts.Comparisons -= int64(steps)
		end.Event = s.earlier(end.Event, steps)
	}
	return end
}

// equal reports whether T[i] equals P[j].
func (s *Search) equal(i, j int) bool { return s.inPattern[s.t[i]] == s.p[j] }
