package model

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
	"kmpviz/render"
)

// BenchmarkKeyToFrame steps about the middle of each view, at 200×50.
func BenchmarkKeyToFrame(b *testing.B) {
	for _, n := range []int{100, 10_000_000} {
		o := searching(strings.Repeat("abaababaab", n/10), "abaabab", algo.Options{All: true})
		for _, view := range render.Views() {
			b.Run(fmt.Sprintf("%s/n=%d", view, n), func(b *testing.B) { stepAbout(b, o, view) })
		}
	}
	for _, a := range []algo.Algorithm{algo.BadCharacter, algo.Horspool, algo.RabinKarp} {
		o := searching(strings.Repeat("abaababaab", 1_000_000), "abaabab", algo.Options{Algorithm: a, All: true})
		b.Run("search/"+a.String(), func(b *testing.B) { stepAbout(b, o, render.Search) })
		b.Run("compare/"+a.String(), func(b *testing.B) { stepAbout(b, o, render.Compare) })
	}
	b.Run("compare/full-of-tiles", func(b *testing.B) { stepAbout(b, worstCase(algo.KMP), render.Compare) })
}

func worstCase(a algo.Algorithm) Options {
	return searching(strings.Repeat("a", 10_000_000), strings.Repeat("a", 99)+"b", algo.Options{Algorithm: a})
}

func stepAbout(b *testing.B, o Options, view render.View) {
	a := started(o, 200, 50)
	a.palette, a.animation.enabled = canvas.Colours256, true
	a.switchView(view)
	last, _, _ := replay.IndexTo(b.Context(), a.timeline(), theEnd)
	a.resume(last / 2)
	keys := strings.Fields(strings.Repeat("l ", 8) + strings.Repeat("h ", 8))
	for k := 0; b.Loop(); k++ {
		a.Update(keyMsg(keys[k%len(keys)]))
		a.View()
	}
}

// BenchmarkLongPatternRace steps where each character is read thousands of times, at 200×50.
func BenchmarkLongPatternRace(b *testing.B) {
	run := strings.Repeat("a", algo.MaxPatternLen-1)
	for a, pattern := range map[algo.Algorithm]string{algo.BoyerMoore: run + "a", algo.BadCharacter: "b" + run, algo.Horspool: "b" + run, algo.RabinKarp: run + "a"} {
		b.Run(a.String(), func(b *testing.B) {
			stepAbout(b, searching(strings.Repeat("a", 20_000), pattern, algo.Options{Algorithm: a, All: true}), render.Compare)
		})
	}
}

// BenchmarkSeekToFrame seeks all over a trace of 10⁹ events, at 200×50.
func BenchmarkSeekToFrame(b *testing.B) {
	b.Run("naive", func(b *testing.B) { seekAllOver(b, worstCase(algo.Naive)) })
	mirrored := searching(strings.Repeat("a", 10_000_000), "b"+strings.Repeat("a", 99), algo.Options{Algorithm: algo.BadCharacter})
	b.Run("bad-character", func(b *testing.B) { seekAllOver(b, mirrored) })
	falseHits := searching(strings.Repeat("a", 10_000_000), strings.Repeat("a", 99)+"c", algo.Options{Algorithm: algo.RabinKarp, Modulus: 2})
	b.Run("rabin-karp", func(b *testing.B) { seekAllOver(b, falseHits) })
}

// BenchmarkSeekAmongMatches does so where the strip has millions of matches to show.
func BenchmarkSeekAmongMatches(b *testing.B) {
	seekAllOver(b, searching(strings.Repeat("abaababaab", 1_000_000), "abaab", algo.Options{All: true}))
}

func seekAllOver(b *testing.B, o Options) {
	a := started(o, 200, 50)
	a.palette = canvas.Colours256
	last, _, _ := replay.IndexTo(b.Context(), a.timeline(), theEnd)
	for step := int64(0); b.Loop(); step = (step + 123_456_789) % last {
		a.jumpTo(step)
		a.View()
	}
}
