package input

import (
	"context"
	"slices"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"kmpviz/algo"
	"kmpviz/internal/locale"
)

// A laxity is a set of differences to overlook.
type laxity uint8

const (
	laxCase laxity = 1 << iota
	laxWidth
	laxQuotes
	laxAll = laxCase | laxWidth | laxQuotes
)

// NearMiss returns a notice if a pattern doesn't occur in a text, but would if
// case, width or the quotes round it were ignored.
func NearMiss(ctx context.Context, text *algo.Text, pattern *algo.Pattern) *locale.Notice {
	if text == nil || !laxAll.matters(text, pattern) || occurs(ctx, text, pattern) || !occurs(ctx, text, laxAll.loosen(pattern)) {
		return nil
	}
	needed := laxAll
	for _, one := range []laxity{laxQuotes, laxWidth, laxCase} {
		if occurs(ctx, text, (needed &^ one).loosen(pattern)) {
			needed &^= one
		}
	}
	notice := locale.Notify("near.none", nil)
	for _, cause := range []struct {
		laxity
		id string
	}{{laxQuotes, "near.quotes"}, {laxWidth, "near.width"}, {laxCase, "near.case"}} {
		if needed&cause.laxity != 0 {
			notice = &locale.Notice{ID: cause.id, Inner: notice}
		}
	}
	return notice
}

func (l laxity) loosen(pattern *algo.Pattern) *algo.Pattern {
	if IgnoresCase(pattern) {
		l |= laxCase
	}
	if inner, wasQuoted := Unquoted(pattern.String()); wasQuoted && l&laxQuotes != 0 {
		pattern, _ = algo.NewPattern(inner) // shorter, and not empty
	}
	return pattern.Folded(func(char string) string {
		if l&laxWidth != 0 {
			char = norm.NFC.String(width.Fold.String(char))
		}
		if l&laxCase != 0 {
			char = foldCase(char)
		}
		return char
	})
}

// matters tells from the alphabets alone whether a search might come out otherwise.
func (l laxity) matters(text *algo.Text, pattern *algo.Pattern) bool {
	loose := l.loosen(pattern)
	own := loose.Automaton().Alphabet()
	for _, chars := range []*algo.Text{pattern.Text, text} {
		for char := range chars.Alphabet() {
			as := loose.Canonical(char)
			if _, isOwn := slices.BinarySearch(own, as); isOwn && as != pattern.Canonical(char) {
				return true
			}
		}
	}
	return loose.Len() < pattern.Len()
}

func occurs(ctx context.Context, text *algo.Text, pattern *algo.Pattern) bool {
	shifts := 0
	counts, _ := algo.NewSearch(text, pattern, algo.Options{}).CountWhile(func(algo.Event) bool {
		shifts++
		return shifts%(1<<16) != 0 || ctx.Err() == nil
	})
	return counts.Matches > 0
}
