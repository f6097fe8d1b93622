package render

import (
	"go/token"
	"go/types"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/internal/test/fixture"
)

func TestTheDecidingCharacterIsLinkedToItsCell(t *testing.T) {
	const text = "abcxbabacabcbbca"
	callout := regexp.MustCompile(`(?:last|shift)\["(.)"\] = (-?\d+)`)
	for _, pattern := range stringsOver("abc", 3) {
		for _, a := range []algo.Algorithm{algo.BadCharacter, algo.Horspool, algo.Sunday} {
			scene := sceneOf(Search, text, pattern, algo.Options{Algorithm: a, All: true})
			for step := range stepsOf(scene) {
				s := scene.view.Timeline().(replay.Search).At(step)
				m := len(pattern)
				i := s.Ended.Offset + map[algo.Algorithm]int{algo.BadCharacter: s.Ended.Last, algo.Horspool: m - 1, algo.Sunday: m}[a]
				if s.Event.Kind != algo.Shift || a == algo.BadCharacter && s.Ended.Outcome == algo.Found {
					continue
				}
				char, key, value := text[i:i+1], "*", strings.LastIndex(pattern, text[i:i+1])
				if value >= 0 {
					key = char
				}
				if a == algo.Horspool {
					value = m - 1 - strings.LastIndex(pattern[:m-1], char)
				}
				for offset := s.Ended.Offset + 1; offset < s.Pass.Offset; offset++ {
					if culprit, _ := s.RuledOut(s.Ended, offset); culprit != i {
						t.Fatalf("%s for %s, step %d: offset %d is ruled out by T[%d], not T[%d]", a, pattern, step, offset, culprit, i)
					}
				}
				frame := scene.Frame(step, Options{})
				said, cell := callout.FindStringSubmatch(frame.String()), tiles(frame, "│ last", canvas.Accent)+tiles(frame, "│ shift", canvas.Accent)
				if said == nil || said[1] != char || number(said[2]) != value || tiles(frame, "text", canvas.Accent) != char ||
					!strings.HasPrefix(tiles(frame, "│ char", canvas.Accent), key) || !strings.HasPrefix(cell, "["+strconv.Itoa(value)+"]") {
					t.Fatalf("%s for %s, step %d: want %s linked to %d in\n%s", a, pattern, step, char, value, frame)
				}
			}
		}
	}
}

// remainderOf works out a sum as it is written on screen.
func remainderOf(t *testing.T, sum string, modulus int64) string {
	t.Helper()
	sum = regexp.MustCompile(`\d+\^\d+`).ReplaceAllStringFunc(sum, func(power string) string {
		base, times, _ := strings.Cut(power, "^")
		return "1" + strings.Repeat("*"+base, number(times))
	})
	q := strconv.FormatInt(modulus, 10)
	result, err := types.Eval(token.NewFileSet(), nil, token.NoPos, "(("+strings.ReplaceAll(sum, "×", "*")+")%"+q+"+"+q+")%"+q)
	if err != nil {
		t.Fatal(sum, err)
	}
	return result.Value.ExactString()
}

func TestEverySumOfAHashIsRight(t *testing.T) {
	sums, checked := regexp.MustCompile(`([\d(][\d()×^+\- ]*?) (?:mod \d+ =|≡) (\d+)`), 0
	for _, c := range [][2]string{{"591464256", "36"}, {"abaabaabc", "aabc"}, {"不上不下不上", "上"}} {
		for _, o := range []algo.Options{{Modulus: 11}, {Base: 31, Modulus: 101}, {Base: 1<<32 - 1, Modulus: 1 << 32}} {
			o.Algorithm, o.All = algo.RabinKarp, true
			scene := sceneOf(Search, c[0], c[1], o)
			for step := range stepsOf(scene) {
				frame := scene.Frame(step, Options{Width: 200, Height: 30}).String()
				for _, sum := range sums.FindAllStringSubmatch(strings.NewReplacer(`" `, `"|`, "weight ", "|").Replace(frame), -1) {
					if checked++; remainderOf(t, sum[1], o.Modulus) != sum[2] {
						t.Fatalf("%q is wrong in\n%s", sum[0], frame)
					}
				}
				for k, size := range [][2]int{{60, 13}, {80, 21}} {
					if problem := overflow(scene, step, Options{Width: size[0], Height: size[1], Language: locale.Languages()[(int(step)+k)%3]}); problem != "" {
						t.Fatalf("%+v, step %d: %s", o, step, problem)
					}
				}
			}
		}
	}
	if checked < 400 {
		t.Errorf("only %d sums were found", checked)
	}
}

func TestARaceOfEveryAlgorithmFits(t *testing.T) {
	for _, text := range []string{"abaabaabcabaabc", "ab"} {
		var searches []*algo.Search
		for _, a := range algo.Algorithms() {
			searches = append(searches, fixture.Search(text, "abaabc", algo.Options{Algorithm: a}))
		}
		last := searches[len(searches)-1]
		for _, scene := range []Scene{NewScene(Compare, searches[0], searches[1:]...), NewScene(Compare, last, searches[1])} {
			for step := range stepsOf(scene) {
				for _, tag := range locale.Languages() {
					o := Options{Width: 60, Height: 13, Language: tag}
					if problem := overflow(scene, step, o); problem != "" {
						t.Fatalf("step %d: %s\n%s", step, problem, scene.Frame(step, o))
					}
				}
			}
		}
	}
}
