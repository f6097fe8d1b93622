package output

import (
	"regexp"
	"slices"

	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/judge/cases"
)

// A Sample is what a program printed for a plain case.
type Sample struct {
	cases.Case
	Printed string
}

// A Fit is the format that is nearest to some samples.
type Fit struct {
	Format
	Likeness float64 // the share of their numbers that it explains, from 0 to 1
}

// IsExact reports whether every sample is right in the format.
func (f Fit) IsExact() bool { return f.Likeness == 1 }

// Infer returns the format that fits the samples best. Of equals it takes the
// one that leaves out the least, and then the commonest.
func (e Expect) Infer(samples []Sample) Fit {
	formats := e.Formats()
	right := make([][]Answer, len(formats))
	for k, format := range formats {
		for _, sample := range samples {
			right[k] = append(right[k], format.Answer(bugs.Model{}, sample.Case))
		}
	}
	best := Fit{Format: formats[0]}
	for nth, noise := range e.noises(samples) {
		var got [][]int
		for _, sample := range samples {
			got = append(got, noise.Read(sample.Printed))
		}
		if nth > 0 && len(slices.Concat(got...)) == 0 {
			continue // the answer must be among what it leaves out
		}
		for k, format := range formats {
			if likeness := format.meanLikeness(got, right[k]); likeness > best.Likeness {
				format.Noise = noise
				best = Fit{format, likeness}
			}
		}
	}
	return best
}

// RunTogether reports whether the samples would fit far better with a space after each digit.
func (e Expect) RunTogether(samples []Sample, fit Fit) bool {
	digit, spaced := regexp.MustCompile(`\d`), slices.Clone(samples)
	for k := range spaced {
		spaced[k].Printed = digit.ReplaceAllString(spaced[k].Printed, "$0 ")
	}
	return e.Infer(spaced).Likeness > max(fit.Likeness, 0.85) // a position from 10 on is spoilt
}

// meanLikeness weighs the matches as much as the tables, however few numbers they are.
func (f Format) meanLikeness(got [][]int, right []Answer) float64 {
	var sum, parts float64
	for k := range got {
		answer := f.Split(got[k], right[k])
		if f.Search != NoSearch {
			sum, parts = sum+likeness(answer.Search, right[k].Search), parts+1
		} else if len(got[k]) > len(slices.Concat(right[k].Tables...)) { // which may be about the matches
			sum, parts = sum+presenceWorth, parts+1
		}
		if f.Tables != nil {
			sum, parts = sum+likeness(slices.Concat(answer.Tables...), slices.Concat(right[k].Tables...)), parts+1
		}
	}
	return sum / parts
}

// What a wrong number is worth if all are off by one, and if there are as many as there should be.
const (
	offByOneWorth = 0.7
	presenceWorth = 0.3
)

// likeness lines two lists up at either end, since one may lack a number.
func likeness(a, b []int) float64 {
	if len(a) > len(b) {
		a, b = b, a
	}
	if len(b) == 0 {
		return 1
	}
	var atStart, atEnd, offByOne int
	for k, value := range a {
		if off := a[0] - b[0]; value-b[k] == off && off*off == 1 {
			offByOne++
		}
		if value == b[k] {
			atStart++
		}
		if value == b[k+len(b)-len(a)] {
			atEnd++
		}
	}
	share := max(float64(atStart), float64(atEnd), offByOneWorth*float64(offByOne)) / float64(len(b))
	if len(a) == len(b) {
		return max(share, presenceWorth)
	}
	return share
}
