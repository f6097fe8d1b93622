package replay

import (
	"fmt"
	"slices"
	"testing"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/test/fixture"
)

var tableKinds = []algo.TableKind{algo.Next, algo.Nextval}

func describe(kind exercise.Kind, k, answer int) string { return fmt.Sprint(kind, " ", k, " ", answer) }

// tableQuestions lists what building a table should ask: each border given up, and then each entry.
func tableQuestions(pattern string, kind algo.TableKind) []string {
	next := tableOf(pattern, algo.Next)

	var questions []string
	for k := 1; k <= len(pattern); k++ {
		for j := next[k-1]; j > 0 && pattern[j] != pattern[k-1]; j = next[j] {
			questions = append(questions, describe(exercise.Resume, j, next[j]))
		}
		questions = append(questions, describe(exercise.Next, k, next[k]))
	}

	if kind == algo.Nextval {
		nextval := tableOf(pattern, algo.Nextval)
		for k := 1; k <= len(pattern); k++ {
			questions = append(questions, describe(exercise.Nextval, k, nextval[k]))
		}
	}
	return questions
}

func TestATableAsksForEachFallbackAndEachEntry(t *testing.T) {
	for _, pattern := range fixture.AllStrings("ab", 7) {
		for _, kind := range tableKinds {
			timeline := NewTable(fixture.Pattern(pattern), kind)

			var asked []string
			for _, d := range allDecisions(timeline) {
				asked = append(asked, describe(d.Kind, d.K, d.Answer))

				shown, _ := timeline.At(d.Reveal).Now()
				isFallback := d.Kind == exercise.Resume
				if shown.Value != d.Answer || WritesEntry(shown) == isFallback || d.Reveal < d.step {
					t.Fatalf("%s reveals %+v by %+v", pattern, d, shown)
				}
				usesNextval := d.Kind == exercise.Nextval
				if d.Slides() != isFallback || d.Nextval != usesNextval || d.NeedsSentinel != (kind == algo.Nextval) {
					t.Fatalf("%s of %s puts the question as %+v", kind, pattern, d)
				}
			}

			if want := tableQuestions(pattern, kind); !slices.Equal(asked, want) {
				t.Fatalf("%s of %s asks %q, want %q", kind, pattern, asked, want)
			}
		}
	}
}

func TestATableSnapshotCountsTheComparisonsSoFar(t *testing.T) {
	for _, pattern := range fixture.AllStrings("ab", 7) {
		for _, kind := range tableKinds {
			timeline := NewTable(fixture.Pattern(pattern), kind)
			f := tableOf(pattern, kind)
			m := len(pattern)

			for k := 1; k <= m; k++ {
				want := booksNext(pattern, k).Comparisons
				if kind == algo.Nextval {
					// Next is built first. Each entry of nextval but the last then takes one more.
					want = booksNext(pattern, m).Comparisons + int64(min(k, m-1))
				}

				now := timeline.At(timeline.StepOf(k))
				written, _ := now.Now()
				if written.Entry != k || written.Value != f[k] || now.Kind() != kind || now.Comparisons != want {
					t.Fatalf("%s of %s at f[%d]: %+v, want %d comparisons", kind, pattern, k, now, want)
				}

				// The entry's steps are all of its own, and none of the entry before.
				earlier := now.Done[:len(now.Done)-len(now.Entry)]
				followsAnEntry := len(earlier) == 0 || WritesEntry(earlier[len(earlier)-1])
				if now.Entry[0].Entry != k || !followsAnEntry || now.Complete {
					t.Fatalf("%s of %s at f[%d]: %+v", kind, pattern, k, now)
				}
			}

			start := timeline.At(0)
			end := timeline.At(lastStep(timeline))
			if len(start.Done) > 0 || start.Entry != nil || end.Entry != nil || !end.Complete {
				t.Fatalf("%s of %s runs from %+v to %+v", kind, pattern, start, end)
			}
		}
	}
}
