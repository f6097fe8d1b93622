package growth

import (
	"fmt"
	"iter"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/fixture"
)

// testModulus is small, so that Rabin-Karp has false hits.
const testModulus = 3

// An oracle counts a search from the definitions of the counts, without package algo.
type oracle struct {
	text, pattern string
	noOverhang    bool

	counts   algo.Counts
	offset   int // of the latest pass
	lastRead int // the text position of the latest comparison
}

// bruteForce returns the counts of finding every match with naive search, KMP or Rabin-Karp.
func bruteForce(algorithm algo.Algorithm, text, pattern string, noOverhang bool) algo.Counts {
	o := oracle{text: text, pattern: pattern, noOverhang: noOverhang}

	switch algorithm {
	case algo.Naive:
		o.naive()
	case algo.KMP:
		o.kmp()
	case algo.RabinKarp:
		o.rabinKarp()
	default:
		panic("no oracle for " + algorithm.String())
	}
	return o.counts
}

// canBegin reports whether a pass at an offset, with j characters known, compares anything.
func (o *oracle) canBegin(offset, j int) bool {
	if o.noOverhang {
		return offset+len(o.pattern) <= len(o.text)
	}
	return offset+j < len(o.text)
}

func (o *oracle) moveTo(offset int) {
	if offset != o.offset {
		o.counts.Shifts++
	}
	o.offset = offset
}

// pass compares from P[j] on, and returns how much of the pattern then matches.
func (o *oracle) pass(offset, j int) int {
	o.moveTo(offset)
	if offset+j < o.lastRead {
		o.counts.Backups++
	}

	for ; j < len(o.pattern) && offset+j < len(o.text); j++ {
		o.counts.Comparisons++
		o.lastRead = offset + j
		if o.text[offset+j] != o.pattern[j] {
			break
		}
	}

	if j == len(o.pattern) {
		o.counts.Matches++
	}
	return j
}

func (o *oracle) naive() {
	for offset := 0; o.canBegin(offset, 0); offset++ {
		matched := o.pass(offset, 0)
		if matched < len(o.pattern) && offset+matched == len(o.text) {
			return // the text has run out
		}
	}
}

func (o *oracle) kmp() {
	offset, known := 0, 0
	for o.canBegin(offset, known) {
		matched := o.pass(offset, known)

		// The shift is the least that agrees with what has matched.
		shift := 1
		for shift < matched && o.pattern[shift:matched] != o.pattern[:matched-shift] {
			shift++
		}
		offset += shift
		known = max(matched-shift, 0)
	}
}

func (o *oracle) rabinKarp() {
	hash := func(s string) int {
		value := 0
		for _, char := range s {
			value = (value*256 + int(char)) % testModulus
		}
		return value
	}

	m := len(o.pattern)
	for offset := 0; offset+m <= len(o.text); offset++ {
		o.moveTo(offset)
		o.counts.HashTests++
		if hash(o.text[offset:offset+m]) == hash(o.pattern) && o.pass(offset, 0) < m {
			o.counts.FalseHits++
		}
	}
}

// A sample is a measured study, with the lengths and counts that brute force gives for it.
type sample struct {
	*Study
	wantLengths []int
	wantCounts  [][]algo.Counts // by algorithm, then by length
}

func (s sample) String() string {
	return fmt.Sprintf("%v for %s in %s, with %d points and %+v", s.Algorithms, s.Pattern, s.Text, s.Points, s.Options)
}

func (s sample) hashes() bool { return s.Algorithms[len(s.Algorithms)-1] == algo.RabinKarp }

// samples yields seeded studies of many shapes. A few have counts in the thousands.
func samples(t *testing.T) iter.Seq[sample] {
	lineUps := [][]algo.Algorithm{
		{algo.Naive, algo.KMP},
		{algo.KMP},
		{algo.KMP, algo.Naive, algo.RabinKarp},
	}

	return func(yield func(sample) bool) {
		k := 0
		for text, pattern := range fixture.RandomPairs(210) {
			k++
			if k%10 == 0 {
				text = Binary.Text(uint64(k), 20*k+k%7, nil)
			}

			study := &Study{
				Source:     "book.txt",
				IsFile:     true,
				Text:       algo.NewText(text),
				Pattern:    fixture.Pattern(pattern),
				Algorithms: lineUps[k%len(lineUps)],
				Options:    algo.Options{NoOverhang: k%4 == 0, Modulus: testModulus},
				Points:     1 + k%11,
			}
			measure(t, study)

			if !yield(withBruteForce(study, text, pattern)) {
				return
			}
		}
	}
}

func withBruteForce(study *Study, text, pattern string) sample {
	s := sample{Study: study}

	points := min(study.Points, len(text))
	for k := 1; k <= points; k++ {
		s.wantLengths = append(s.wantLengths, len(text)*k/points)
	}

	for _, algorithm := range study.Algorithms {
		var counts []algo.Counts
		for _, length := range s.wantLengths {
			counts = append(counts, bruteForce(algorithm, text[:length], pattern, study.Options.NoOverhang))
		}
		s.wantCounts = append(s.wantCounts, counts)
	}
	return s
}

func measure(t *testing.T, study *Study) {
	t.Helper()
	if err := study.Measure(t.Context()); err != nil {
		t.Fatal(err)
	}
}
