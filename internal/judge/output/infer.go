package output

import (
	"cmp"
	"maps"
	"math/bits"
	"slices"

	"kmpviz/internal/judge/cases"
)

// mostLabels is how many labels are tried for ignoring, in every combination.
const mostLabels = 6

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

// Infer returns the best fit among the formats. Of equals it takes the one that
// ignores the fewest labels, and then the earliest.
func Infer(formats []Format, samples []Sample) Fit {
	right := make([][][]int, len(formats))
	for k, format := range formats {
		for _, sample := range samples {
			right[k] = append(right[k], format.Right(sample.Case))
		}
	}
	best := Fit{Format: formats[0]}
	for _, ignored := range subsets(commonLabels(samples)) {
		var got [][]int
		for _, sample := range samples {
			got = append(got, Format{Ignored: ignored}.Read(sample.Printed))
		}
		if len(ignored) > 0 && len(slices.Concat(got...)) == 0 {
			continue // the answer must be among them
		}
		for k, format := range formats {
			if likeness := meanLikeness(got, right[k]); likeness > best.Likeness {
				format.Ignored = ignored
				best = Fit{format, likeness}
			}
		}
	}
	return best
}

// commonLabels leaves out those that few samples have, such as an echo of the pattern.
func commonLabels(samples []Sample) []string {
	uses := map[string]int{}
	for _, sample := range samples {
		seen := map[string]bool{"": true}
		for n := range numbers(sample.Printed) {
			if !seen[n.label] {
				seen[n.label] = true
				uses[n.label]++
			}
		}
	}
	maps.DeleteFunc(uses, func(_ string, count int) bool { return 2*count < len(samples) })
	labels := slices.SortedFunc(maps.Keys(uses), func(a, b string) int { return cmp.Or(uses[b]-uses[a], cmp.Compare(a, b)) })
	return labels[:min(len(labels), mostLabels)]
}

// subsets returns the smallest first.
func subsets(labels []string) [][]string {
	all := make([][]string, 1<<len(labels))
	for members := 1; members < len(all); members++ {
		all[members] = append(slices.Clone(all[members&(members-1)]), labels[bits.TrailingZeros(uint(members))])
	}
	slices.SortStableFunc(all, func(a, b []string) int { return len(a) - len(b) })
	return all
}

func meanLikeness(got, right [][]int) (mean float64) {
	for k := range got {
		mean += likeness(got[k], right[k])
	}
	return mean / float64(len(got))
}

// likeness lines two lists up at either end, since one may lack a number. Being
// off by one throughout counts for something.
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
	return max(float64(atStart), float64(atEnd), 0.7*float64(offByOne)) / float64(len(b))
}
