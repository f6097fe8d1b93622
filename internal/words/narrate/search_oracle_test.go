package narrate_test

import (
	"fmt"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
)

// An oraclePass is what the oracle knows of one alignment of the pattern.
type oraclePass struct {
	offset   int
	matched  int
	compared bool // whether it has compared anything yet
	found    bool
}

// A searchOracle follows a search's events, keeps its own counts, and writes
// what should be said of the latest event.
type searchOracle struct {
	script
	text, pattern string
	options       algo.Options
	kind          algo.TableKind
	book          book

	event       algo.Event
	pass, ended oraclePass
	lastRead    int          // the text position of the latest comparison
	seen        map[int]bool // the text positions that the algorithm has looked at
	matches     []int

	comparisons, shifts, backups, hashTests, falseHits int
}

func newSearchOracle(text, pattern string, options algo.Options, b book, wordings script) *searchOracle {
	kind := options.Algorithm.TableKind()
	return &searchOracle{
		script:  wordings,
		text:    text,
		pattern: pattern,
		options: options,
		kind:    kind,
		book:    b.forKind(kind),
		seen:    map[int]bool{},
	}
}

func (o *searchOracle) String() string {
	return fmt.Sprintf("%q in %q under %s with %+v", o.pattern, o.text, o.book.convention, o.options)
}

func (o *searchOracle) isKMP() bool {
	return o.options.Algorithm == algo.KMP || o.options.Algorithm == algo.KMPNextval
}

// firstCompared returns the pattern position at which a pass begins, if it knows nothing.
func (o *searchOracle) firstCompared() int {
	switch o.options.Algorithm {
	case algo.BoyerMoore, algo.BadCharacter, algo.Horspool:
		return len(o.pattern) - 1
	default:
		return 0
	}
}

func (o *searchOracle) t(i int, role canvas.Role) string { return o.book.element("T", o.text, i, role) }

func (o *searchOracle) p(j int, role canvas.Role) string {
	return o.book.element("P", o.pattern, j, role)
}

func (o *searchOracle) follow(e algo.Event) {
	o.event = e

	switch e.Kind {
	case algo.Compare, algo.Transition:
		o.followComparison(e)
	case algo.Shift:
		o.followShift(e)
	case algo.Match:
		o.pass.found = true
		o.matches = append(o.matches, o.pass.offset)
	case algo.Hash:
		o.hashTests++
	case algo.FalseHit:
		o.falseHits++
	default:
	}
}

func (o *searchOracle) followComparison(e algo.Event) {
	o.comparisons++
	if !o.pass.compared && e.I < o.lastRead {
		o.backups++
	}
	if o.text[e.I] == o.pattern[e.J] {
		o.pass.matched++
	}

	o.pass.compared = true
	o.lastRead = e.I
	o.seen[e.I] = true
}

func (o *searchOracle) followShift(e algo.Event) {
	o.shifts++
	if o.options.Algorithm == algo.Sunday {
		o.seen[o.pass.offset+len(o.pattern)] = true
	}

	o.ended = o.pass
	o.pass = oraclePass{offset: o.ended.offset + e.By}
	if o.isKMP() || o.options.Algorithm == algo.DFA {
		o.pass.matched = e.J
	}
}

func (o *searchOracle) sentence() string {
	switch o.event.Kind {
	case algo.Start:
		idea := message("search.idea." + o.options.Algorithm.String())
		return o.say("Find a pattern (m = %d) in a text (n = %d).\n%s", len(o.pattern), len(o.text), idea)
	case algo.Compare:
		return o.comparison()
	case algo.Transition:
		return o.transition()
	case algo.Fallback:
		return o.fallback()
	case algo.Shift:
		return o.shift()
	case algo.Match:
		return o.say("The whole pattern has matched: it occurs at position %d.", o.pass.offset+o.book.base)
	case algo.Hash:
		return o.hashTest()
	case algo.FalseHit:
		return o.falseHit()
	default:
		return o.outcome() + "\n" + o.cost()
	}
}

func (o *searchOracle) comparison() string {
	i := o.lastRead
	j := i - o.pass.offset
	equal := o.text[i] == o.pattern[j]
	t := o.t(i, comparedRole(equal))
	p := o.p(j, comparedRole(equal))

	switch {
	case equal:
		return o.say("%s equals %s.\nThat makes %d matched.", t, p, o.pass.matched)
	case o.pass.matched == 0:
		return o.say("A mismatch: %s differs from %s.\nNothing matched before it.", t, p)
	default:
		return o.say("A mismatch: %s differs from %s.\nBefore it, %d matched.", t, p, o.pass.matched)
	}
}

func (o *searchOracle) transition() string {
	i := o.lastRead
	from := i - o.pass.offset
	to := dfaState(o.pattern, o.text[:i+1])
	move := o.say("State %d reads %s and goes to %d.\n", from, o.t(i, canvas.Accent), to)

	switch to {
	case from + 1:
		return move + o.say("It is what the pattern needs next.")
	case 0:
		return move + o.say("No prefix of the pattern ends here.")
	default:
		return move + o.say("What was read now ends in %q, and in no longer prefix of the pattern.", o.pattern[:to])
	}
}

func (o *searchOracle) outcome() string {
	switch len(o.matches) {
	case 0:
		return o.say("The pattern does not occur.")
	case 1:
		return o.say("Found at position %d.", strings.Index(o.text, o.pattern)+o.book.base)
	default:
		return o.say("Found %d times.", len(o.matches))
	}
}

func (o *searchOracle) cost() string {
	work := amount(o.comparisons, "comparison")
	shifts := amount(o.shifts, "shift")
	if o.options.Algorithm == algo.RabinKarp {
		tests := amount(o.hashTests, "hash test")
		falseHits := amount(o.falseHits, "false hit")
		return o.say("It took %s and %s, with %s and %s.", work, tests, shifts, falseHits)
	}

	if o.options.Algorithm == algo.DFA {
		work = amount(o.comparisons, "transition")
	}
	passes := amount(min(o.shifts+1, o.comparisons), "pass")
	cost := o.say("It took %s in %s, with %s and %s.", work, passes, shifts, amount(o.backups, "backup"))

	if turns := o.textbookTurns(); o.isKMP() && o.book.sentinel && turns != o.comparisons {
		name := algorithmNames[o.options.Algorithm]
		cost += o.say(" With its steps at j = %d, which some exams count, %s takes %d.", o.book.base-1, name, turns)
	}
	return cost
}

// textbookTurns counts the turns of KMP's loop as a book with a sentinel writes it.
func (o *searchOracle) textbookTurns() int {
	n, m := len(o.text), len(o.pattern)

	turns := 0
	for i, j := 0, 0; i < n && (!o.options.NoOverhang || i-j <= n-m); {
		turns++
		if j < 0 || o.text[i] == o.pattern[j] {
			i++
			j++
		} else {
			j = failure(o.pattern, o.kind, j)
		}

		if j == m && !o.options.All {
			break
		}
		if j == m {
			j = failure(o.pattern, o.kind, m)
		}
	}
	return turns
}

// reason returns the sentence that says why the latest event is safe.
func (o *searchOracle) reason() string {
	algorithm := o.options.Algorithm
	isShift := o.event.Kind == algo.Shift

	switch {
	case isShift && o.event.By > 1:
		return message("why.skipped")
	case isShift && algorithm == algo.RabinKarp:
		return message("why.roll")
	case isShift && algorithm != algo.Naive:
		return message("why.shift_one")
	case !o.isKMP():
		return message("why.algorithm." + algorithm.String())
	case o.event.Kind == algo.Fallback && o.pass.matched > 0:
		return message("why.algorithm.kmp")
	default:
		return "Each comparison moves i on or moves the pattern on, and each can move at most n times. " +
			o.say("So at most 2n = %d comparisons; %d so far.", 2*len(o.text), o.comparisons)
	}
}

// heading returns that of the pass that has just begun.
func (o *searchOracle) heading() string {
	number := o.shifts + 1
	by := o.pass.offset - o.ended.offset
	first := o.firstCompared() + o.pass.matched
	i := o.pass.offset + first + o.book.base
	j := first + o.book.base

	switch border := failure(o.pattern, o.kind, o.ended.matched); {
	case o.options.Algorithm == algo.RabinKarp:
		return o.say("Pass %d: the window at i = %d", number, i)
	case number == 1:
		return o.say("Pass 1: start at i = %d, j = %d", i, j)
	case o.isKMP() && border >= 0:
		lookup := o.book.lookup(o.pattern, o.kind, o.ended.matched)
		return o.say("Pass %d: shift %d (%d matched - %d border), resume at %s, i = %d",
			number, by, o.ended.matched, border, lookup, i)
	case o.pass.offset+first < o.lastRead:
		return o.say("Pass %d: shift %d, resume at j = %d, i goes back to %d", number, by, j, i)
	default:
		return o.say("Pass %d: shift %d, resume at j = %d, i = %d", number, by, j, i)
	}
}
