package output

import (
	"regexp"
	"slices"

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
	Similarity float64 // the share of their numbers that it explains, from 0 to 1
}

// IsExact reports whether every sample is right in the format.
func (f Fit) IsExact() bool { return f.Similarity == 1 }

// Infer returns the format that fits the samples best. Among formats that fit
// equally well, it takes the one that ignores the least, and then the commonest.
func (e Expect) Infer(samples []Sample) Fit {
	formats := e.Formats()
	rightByFormat := make([][]Answer, len(formats))
	for k, format := range formats {
		for _, sample := range samples {
			rightByFormat[k] = append(rightByFormat[k], format.RightAnswer(sample.Case))
		}
	}

	best := Fit{Format: formats[0]}
	for _, noise := range e.noiseChoices(samples) {
		var got [][]int
		for _, sample := range samples {
			got = append(got, noise.Read(sample.Printed))
		}
		if !noise.isNone() && len(slices.Concat(got...)) == 0 {
			continue // it ignores every number, so it ignores the answer too
		}

		for k, format := range formats {
			if similarity := format.meanSimilarity(got, rightByFormat[k]); similarity > best.Similarity {
				format.Noise = noise
				best = Fit{format, similarity}
			}
		}
	}
	return best
}

// DigitsRunTogether reports whether the samples would fit well, and better than
// they do, with a space after each digit.
func (e Expect) DigitsRunTogether(samples []Sample, fit Fit) bool {
	// No exact fit can be asked for, since the spaces also split each position from 10 on.
	const goodFit = 0.85

	digit := regexp.MustCompile(`\d`)
	spaced := slices.Clone(samples)
	for k := range spaced {
		spaced[k].Printed = digit.ReplaceAllString(spaced[k].Printed, "$0 ")
	}
	return e.Infer(spaced).Similarity > max(fit.Similarity, goodFit)
}

// What wrong numbers are worth, where right ones are worth 1.
const (
	offByOneWorth = 0.7 // they are all off by one, in the same direction
	presenceWorth = 0.3 // they are at least there, as many as there should be
)

// meanSimilarity compares what was printed for each sample with its right answer.
// The matches weigh as much as the tables, however few numbers they have.
func (f Format) meanSimilarity(got [][]int, right []Answer) float64 {
	var sum, parts float64
	for k := range got {
		answer := f.Split(got[k], right[k])
		rightTables := right[k].tableNumbers()

		if f.Search != NoSearch {
			sum += similarity(answer.Search, right[k].Search)
			parts++
		} else if len(got[k]) > len(rightTables) {
			// The extra numbers may be about the matches, so they count as a part that is wrong.
			sum += presenceWorth
			parts++
		}

		if f.Tables != nil {
			sum += similarity(answer.tableNumbers(), rightTables)
			parts++
		}
	}
	return sum / parts
}

// similarity returns the share of two lists' numbers that agree, from 0 to 1. One
// list may lack a number, so they are lined up both at the start and at the end.
func similarity(a, b []int) float64 {
	shorter, longer := a, b
	if len(a) > len(b) {
		shorter, longer = b, a
	}
	if len(longer) == 0 {
		return 1
	}

	atStart := countDifferingBy(0, shorter, longer)
	atEnd := countDifferingBy(0, shorter, longer[len(longer)-len(shorter):])
	offByOne := countOffByOne(shorter, longer)
	share := max(float64(atStart), float64(atEnd), offByOneWorth*float64(offByOne)) / float64(len(longer))

	if len(shorter) == len(longer) {
		return max(share, presenceWorth)
	}
	return share
}

// countOffByOne counts the pairs that differ as the first pair does, if that is by one.
func countOffByOne(shorter, longer []int) int {
	if len(shorter) == 0 {
		return 0
	}

	difference := shorter[0] - longer[0]
	if difference != 1 && difference != -1 {
		return 0
	}
	return countDifferingBy(difference, shorter, longer)
}

func countDifferingBy(difference int, shorter, longer []int) int {
	count := 0
	for k := range shorter {
		if shorter[k]-longer[k] == difference {
			count++
		}
	}
	return count
}
