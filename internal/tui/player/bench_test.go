package player

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/tuitest"
	"kmpviz/render"

	tea "github.com/charmbracelet/bubbletea"
)

// BenchmarkKeyToFrame steps about the middle of each view, at 200×50.
func BenchmarkKeyToFrame(b *testing.B) {
	periodic := func(n int, algorithm algo.Algorithm) examples.Scene {
		text := strings.Repeat("abaababaab", n/10)
		return tuitest.Scene(text, "abaabab", algo.Options{Algorithm: algorithm, All: true})
	}

	for _, n := range []int{100, 1e7} {
		scene := periodic(n, algo.KMP)
		for _, view := range render.Views() {
			b.Run(fmt.Sprintf("%s/n=%d", view, n), func(b *testing.B) { stepAbout(b, scene, view) })
		}
	}

	for _, algorithm := range []algo.Algorithm{algo.BadCharacter, algo.Horspool, algo.RabinKarp} {
		scene := periodic(1e7, algorithm)
		b.Run("search/"+algorithm.String(), func(b *testing.B) { stepAbout(b, scene, render.Search) })
		b.Run("compare/"+algorithm.String(), func(b *testing.B) { stepAbout(b, scene, render.Compare) })
	}

	b.Run("compare/full-of-tiles", func(b *testing.B) {
		stepAbout(b, amongAs(strings.Repeat("a", 99)+"b", algo.Options{}), render.Compare)
	})

	b.Run("compare/largest-shifts", func(b *testing.B) {
		scene := periodic(1e7, algo.KMP)
		scene.View = render.Compare
		p, _ := indexed(b, scene)

		for b.Loop() {
			p.Send(tuitest.Key("s"))
			p.View()
		}
	})
}

// amongAs returns a search of 10⁷ a's.
func amongAs(pattern string, options algo.Options) examples.Scene {
	return tuitest.Scene(strings.Repeat("a", 1e7), pattern, options)
}

// indexed opens a scene at 200×50 in colour, indexes all of it, and returns its last step too.
func indexed(b *testing.B, scene examples.Scene) (testPlayer, int64) {
	p := playing(b, scene, 200, 50)
	p.Palette = canvas.Colours256

	last, _, _ := replay.IndexTo(b.Context(), p.Timeline(), End)
	return p, last
}

func stepAbout(b *testing.B, scene examples.Scene, view render.View) {
	scene.View = view
	p, last := indexed(b, scene)
	p.settings.Motion = true
	p.SetStep(last / 2)

	on := slices.Repeat([]tea.KeyMsg{tuitest.Key("l")}, 8)
	back := slices.Repeat([]tea.KeyMsg{tuitest.Key("h")}, 8)
	keys := slices.Concat(on, back)

	for k := 0; b.Loop(); k++ {
		p.Send(keys[k%len(keys)])
		p.View()
	}
}

// BenchmarkLongPatternRace steps where each character is read thousands of times, at 200×50.
func BenchmarkLongPatternRace(b *testing.B) {
	run := strings.Repeat("a", algo.MaxPatternLen-1)

	for algorithm, pattern := range map[algo.Algorithm]string{
		algo.BoyerMoore:   run + "a",
		algo.BadCharacter: "b" + run,
		algo.Horspool:     "b" + run,
		algo.RabinKarp:    run + "a",
	} {
		scene := tuitest.Scene(strings.Repeat("a", 20_000), pattern, algo.Options{Algorithm: algorithm, All: true})
		b.Run(algorithm.String(), func(b *testing.B) { stepAbout(b, scene, render.Compare) })
	}
}

// BenchmarkSeekToFrame seeks all over a trace of 10⁹ events, at 200×50.
func BenchmarkSeekToFrame(b *testing.B) {
	run := strings.Repeat("a", 99)

	b.Run("naive", func(b *testing.B) {
		seekAllOver(b, amongAs(run+"b", algo.Options{Algorithm: algo.Naive}))
	})
	b.Run("bad-character", func(b *testing.B) {
		seekAllOver(b, amongAs("b"+run, algo.Options{Algorithm: algo.BadCharacter}))
	})
	b.Run("rabin-karp", func(b *testing.B) { // every window is a false hit
		seekAllOver(b, amongAs(run+"c", algo.Options{Algorithm: algo.RabinKarp, Modulus: 2}))
	})
}

// BenchmarkSeekAmongMatches does so where the strip has millions of matches to show.
func BenchmarkSeekAmongMatches(b *testing.B) {
	seekAllOver(b, tuitest.Scene(strings.Repeat("abaababaab", 1e6), "abaab", algo.Options{All: true}))
}

func seekAllOver(b *testing.B, scene examples.Scene) {
	p, last := indexed(b, scene)
	for step := int64(0); b.Loop(); step = (step + 123_456_789) % last {
		p.jumpTo(step)
		p.View()
	}
}
