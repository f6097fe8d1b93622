package check

import (
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

var english = notation.New(language.English, false, algo.PMT)

// told returns the report on one line, or the error.
func told(q Request) (words string, isRight bool) {
	result, err := Mark(english, q)
	if err != nil {
		return err.Error(), false
	}
	var report strings.Builder
	if err := result.WriteText(&report, 200); err != nil {
		return err.Error(), false
	}
	return strings.Join(strings.Fields(report.String()), " "), result.IsRight()
}

func TestAnswersAndPatternsAsPeopleGiveThem(t *testing.T) {
	const right, wrong = true, false
	for _, c := range []struct {
		words   string // with @ between them
		kind    exercise.Kind
		isRight bool
		want    string
	}{
		{"“abab”@0 0 1 2", anyTable, right, `Took the pattern to be "abab"`},
		{"a a a b@0 1 2 0", anyTable, right, `Took the pattern to be "aaab"`},
		{"a@a@a@b@0@1@2@0", anyTable, right, `Took the pattern to be "aaab"`},
		{"T=abaabc@011223", anyTable, right, `"abaabc" (m = 6), which fits the answer's length. Right, as next (one-based).`},
		{"T@=@abaabc@011223", anyTable, right, `"abaabc"`},
		{"模式串 P＝「a b a b」。@0 0 0 1 2", anyTable, right, `"abab"`},
		{"['a', 'b', 'a']@0 0 1", anyTable, right, `"aba"`},
		{"“a b”@0 0 0", anyTable, right, `"a␣b"`},
		{"is a@0 0 0", anyTable, wrong, "has 4 entries here"},
		{"ab.@0 0", anyTable, wrong, "has 3 entries here"},
		{"a b@0 0 0", anyTable, right, "Right, as next (pmt)"},
		{`"aa"@0 1 0 0`, anyTable, wrong, `pattern " a a "`},
		{"'ab'@0 1 0", anyTable, wrong, `Took the pattern to be "ab"`},
		{"abab@| lps | 0 | 0 | 1 | 2 |", anyTable, right, "next (pmt), next (clrs)."},
		{"abab@LPS array: 0 0 1 2", anyTable, right, "next (pmt)"},
		{"abab@lps: 0 1 1 2", anyTable, right, "most books mean pmt, which is 0 0 1 2"},
		{"abab@lps: 0 1 1 3", anyTable, wrong, "closest table is next (pmt)"},
		{"GTGTGCF@0 0 0 1 2 3 0", anyTable, right, "Right, as next (shifted-zero)."},
		{"ababac@nextval = [-1,0,0,1,2,3]", anyTable, wrong, "nextval -1 0 -1 0 -1 3 yours -1 0 0 1 2 3 ✗ That is next, not nextval."},
		{"ababac@[-1,0,0,1,2,3] # nextval", anyTable, wrong, "That is next, not nextval."},
		{"ababac@next = [-1,0,-1,0,-1,3]", anyTable, wrong, "Yours is right as nextval (shifted)"},
		{"ababac@next values: -1 0 0 1 2 3", anyTable, right, "next (shifted)"},
		{"ababac@未优化的next：-1 0 0 1 2 3", anyTable, right, "next (shifted)"},
		{"ababac@整体右移：-1 0 0 1 2 3", anyTable, right, "next (shifted)"},
		{"ababac@next (shifted) -1 0 0 1 2 3", anyTable, right, "next (shifted)"},
		{"ababac@nextval = [-1,0,0,1,2,3]", exercise.Next, right, "The label says nextval, but --kind next is followed."},
		{"AABCAB@0 0 1 2 3 0", anyTable, wrong, "closest table is next (shifted-zero)"},
		{"AABCAB@0 0 1 2 3 0", anyTable, wrong, "meant next (pmt), which is 0 1 0 0 1 0. Then the first wrong entry is pmt[1]: it is 1, not 0."},
		{"abaabc@0 0 1 1 2 0 0", anyTable, wrong, "closest table is next (length)"},
		{"aabaab@shift: 1 2 1 4 5 4", anyTable, right, "Right, as shift (nextval)."},
		{"aabaab@111333", exercise.Shift, right, "Right, as shift (next)."},
		{"aabaab@shift (next) 1 2 1 4 5 4", anyTable, wrong, "Yours is right as shift (nextval). To watch"},
		{"aabaab@1 2 1 4 5 4", anyTable, wrong, "add --kind shift"},
		{"aabaab@shifts 1 1 1 3 3 2", anyTable, wrong, "the shift at j = 5: it is 3, not 2. Shift = 5 matched - 2 that next keeps = 3."},
		{"aabaab@shifts 1 2 1 4 4 4", anyTable, wrong, "shift = 4 matched + 1 = 5."},
		{"ABABAC@A: 1 1 3 1 5 1", exercise.DFA, right, `Right, as the DFA's row for "A".`},
		{"ABABAC@A@1@1@3@1@5@1@1", exercise.DFA, right, `"A"`},
		{"ABABAC@dfa['B'][] = {0, 2, 0, 4, 0, 4}", anyTable, right, `"B"`},
		{"ABABAC@| **C** | 0 | 0 | 0 | 0 | 0 | 6 | 0 |", exercise.DFA, right, `"C"`},
		{"1011@| 0 | 0 | 2 | 0 | 2 |", exercise.DFA, right, `"0"`},
		{"a:a@:: 0 2 0", exercise.DFA, right, `":"`},
		{"a a@␣ 0 2 0", exercise.DFA, right, `"␣"`},
		{"ABABAC@B: 1 1 3 1 5 1", exercise.DFA, wrong, `Yours is right as the DFA's row for "A".`},
		{"ABABAC@B: 0 2 0 4 0 0", exercise.DFA, wrong, `state 5: it is 4, not 0. With "B" read after "ABABA", the longest prefix of the pattern that ends there is "ABAB".`},
		{"ABABAC@a: 1 1 3 1 5 2", exercise.DFA, wrong, `"a" is not in the pattern`},
		{"ABABAC@1 1 3 1 5 1", exercise.DFA, wrong, "Label a row of the DFA with its character"},
		{"ABABAC@A: 1 1 3 1 5 1", anyTable, wrong, "add --kind dfa"},
	} {
		if got, isRight := told(Request{Words: strings.Split(c.words, "@"), Kind: c.kind}); isRight != c.isRight || !strings.Contains(got, c.want) {
			t.Errorf("%s: %q lacks %q, or the mark isn't %v", c.words, got, c.want, c.isRight)
		}
	}
}

func TestALiteralPatternThatFitsIsNeverTidied(t *testing.T) {
	// As aa, this would be right in the full convention.
	if got, isRight := told(Request{Words: []string{"a a", "-1 0 1"}}); isRight || strings.Contains(got, "Took") {
		t.Error(got)
	}
}

// FuzzMark holds that any request gets a whole report or an error, and that an
// answer marked right has a number for every character.
func FuzzMark(f *testing.F) {
	for _, seed := range []string{"011223", "next[1..6] = [-1, 0, 0]", "０，−１", "99999999999999999999 1", "next[]=-", "", "| j | 1 | 2 |\n|--|\n| lps | 0 | 0 |", "a: 1 1", "shift 1 1 // 2"} {
		f.Add("T=“a a b”", seed, uint8(len(seed)))
	}
	f.Fuzz(func(t *testing.T, pattern, typed string, kind uint8) {
		result, err := Mark(english, Request{Words: append([]string{pattern}, strings.Split(typed, "@")...), Kind: append([]exercise.Kind{anyTable}, Kinds()...)[int(kind)%(len(Kinds())+1)]})
		if err != nil {
			return
		}
		var report strings.Builder
		if err := result.WriteText(&report, 80); err != nil || len(result.given) == 0 || result.IsRight() && len(result.given) < result.pattern.Len() ||
			strings.Contains(report.String(), locale.Broken) && !strings.Contains(pattern, locale.Broken) {
			t.Fatalf("%v:\n%s", err, &report)
		}
	})
}

func TestNextFromAnotherBookIsMarkedAsNext(t *testing.T) {
	result, err := Mark(notation.New(language.English, false, algo.PMT), Request{Words: []string{"abaabc", "-1 0 0 1 1 2"}, Convention: new(algo.OneBased)})
	if err != nil || result.closest.kind != exercise.Next {
		t.Errorf("it is marked as %s (%v)", result.closest.label(), err)
	}
}
