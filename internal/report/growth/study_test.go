package growth

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

func TestEachPointIsThatOfASearchFromTheStart(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for seed := range uint64(600) {
		textSource := Sources()[r.IntN(len(Sources()))]
		patternSource := []Source{textSource, Binary}[r.IntN(2)]
		pattern := fixture.Pattern(patternSource.Pattern(seed, 1+r.IntN(7)))
		options := algo.Options{NoOverhang: seed%2 == 0, Modulus: testModulus}

		study := &Study{
			Text:       algo.NewText(textSource.Text(seed, r.IntN(150), pattern)),
			Pattern:    pattern,
			Algorithms: algo.Algorithms(),
			Options:    options,
			Points:     1 + r.IntN(1+r.IntN(150)),
		}
		measure(t, study)
		if len(study.lengths) == 0 {
			t.Fatalf("nothing was measured in %s", study.Text)
		}

		options.All = true
		for a, algorithm := range study.Algorithms {
			options.Algorithm = algorithm
			for k, length := range study.lengths {
				prefix := study.Text.Slice(0, length)
				want := algo.NewSearch(prefix, pattern, options).Count()
				if got := study.series[a].counts[k]; got != want {
					t.Fatalf("%s for %s in %s: %+v, want %+v", algorithm, pattern, prefix, got, want)
				}
			}
		}
	}
}

func TestLengthsAreEvenlySpaced(t *testing.T) {
	for _, c := range []struct {
		n, points int
		want      []int
	}{
		{n: 10, points: 3, want: []int{3, 6, 10}},
		{n: 10, points: 1, want: []int{10}},
		{n: 3, points: 3, want: []int{1, 2, 3}},
		{n: 3, points: 4, want: []int{1, 2, 3}},
		{n: 0, points: 10, want: []int{0}},
	} {
		if got := evenLengths(c.n, c.points); !slices.Equal(got, c.want) {
			t.Errorf("%d points up to %d: %v, want %v", c.points, c.n, got, c.want)
		}
	}
}

// longStudy has searches that shift at every character, so they often report progress.
func longStudy() *Study {
	return &Study{
		Text:       algo.NewText(strings.Repeat("x", 25_600)),
		Pattern:    fixture.Pattern("ab"),
		Algorithms: []algo.Algorithm{algo.Naive, algo.KMP},
		Points:     4,
	}
}

func TestProgressRisesEvenlyOverAllTheAlgorithms(t *testing.T) {
	shares := []float64{0}
	study := longStudy()
	study.Progress = func(share float64) { shares = append(shares, share) }
	measure(t, study)

	shares = append(shares, 1)
	for k := 1; k < len(shares); k++ {
		if rise := shares[k] - shares[k-1]; rise < 0 || rise > 0.05 {
			t.Fatalf("the share goes from %v to %v", shares[k-1], shares[k])
		}
	}
}

func TestACancelledStudyStopsAtOnce(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()

	reports := 0
	study := longStudy()
	study.Progress = func(float64) {
		reports++
		cancel()
	}

	if err := study.Measure(ctx); !errors.Is(err, context.Canceled) || reports != 1 {
		t.Errorf("it returned %v after %d reports", err, reports)
	}
}
