package output

import (
	"cmp"
	"maps"
	"math/bits"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// mostLabels is how many labels are tried for ignoring, in every combination.
const mostLabels = 6

// Noise is the numbers in an output that are no part of the answer.
type Noise struct {
	Prompt  string   // what every output begins with
	Ignored []string // labels
}

// Read returns the other numbers of an output.
func (n Noise) Read(printed string) (values []int) {
	for number := range numbers(strings.TrimPrefix(printed, n.Prompt)) {
		if !slices.Contains(n.Ignored, number.label) {
			values = append(values, number.value)
		}
	}
	return values
}

// noises returns what might be left out of the samples, the least first.
func (e Expect) noises(samples []Sample) (all []Noise) {
	prompts := []string{""}
	if prompt := commonPrompt(samples); len(Noise{}.Read(prompt)) > 0 {
		prompts = append(prompts, prompt)
	}
	for _, prompt := range prompts {
		for _, labels := range subsets(e.idleLabels(samples, prompt)) {
			all = append(all, Noise{prompt, labels})
		}
	}
	slices.SortStableFunc(all, func(a, b Noise) int { return len(a.Ignored) - len(b.Ignored) })
	return all
}

// commonPrompt ends at a word or a colon, since answers too may begin alike.
func commonPrompt(samples []Sample) string {
	prompt := samples[0].Printed
	for _, sample := range samples {
		length := 0
		for length < min(len(prompt), len(sample.Printed)) && prompt[length] == sample.Printed[length] {
			length++
		}
		prompt = prompt[:length]
	}
	return strings.TrimRightFunc(prompt, func(r rune) bool { return !unicode.IsLetter(r) && r != ':' && r != '：' })
}

// idleLabels returns those that half the samples have, and that aren't of answers.
// To ignore any other would pass a program for having got that part wrong,
// unless the user has said what the answer is.
func (e Expect) idleLabels(samples []Sample, prompt string) []string {
	uses := map[string]map[Sample][]int{}
	for _, sample := range samples {
		for n := range numbers(strings.TrimPrefix(sample.Printed, prompt)) {
			if uses[n.label] == nil {
				uses[n.label] = map[Sample][]int{}
			}
			uses[n.label][sample] = append(uses[n.label][sample], n.value)
		}
	}
	statistic := regexp.MustCompile(`(?i)compar|step|time$|took|elapsed|比[较較]|[时時][间間]|[耗用][时時]`)
	maps.DeleteFunc(uses, func(label string, values map[Sample][]int) bool {
		return label == "" || 2*len(values) < len(samples) || (e == Auto || e == AnyTable) && !statistic.MatchString(label) && !areIdle(values)
	})
	labels := slices.SortedFunc(maps.Keys(uses), func(a, b string) int { return cmp.Or(len(uses[b])-len(uses[a]), cmp.Compare(a, b)) })
	return labels[:min(len(labels), mostLabels)]
}

// areIdle reports whether numbers only count the lines or the columns, or echo a length.
func areIdle(values map[Sample][]int) bool {
	for sample, some := range values {
		isRuler, isEcho := some[0] == 1 || some[0] == 0 && len(some) > 1, true
		for k, value := range some {
			isRuler = isRuler && value == some[0]+k
			isEcho = isEcho && (value == len(sample.Text) || value == len(sample.Pattern))
		}
		if !isRuler && !isEcho {
			return false
		}
	}
	return true
}

func subsets(labels []string) [][]string {
	all := make([][]string, 1<<len(labels))
	for members := 1; members < len(all); members++ {
		all[members] = append(slices.Clone(all[members&(members-1)]), labels[bits.TrailingZeros(uint(members))])
	}
	return all
}
