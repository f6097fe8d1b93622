package growth

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/words/notation"
)

var english = notation.New(language.English, false, algo.PMT)

func reportOf(t *testing.T, study *Study, n notation.Notation, width int) string {
	t.Helper()

	var report strings.Builder
	if err := study.WriteText(&report, n, width); err != nil {
		t.Fatal(err)
	}
	return report.String()
}

// generatedStudy measures naive search and KMP on n characters of a source.
func generatedStudy(t *testing.T, source Source, n int) *Study {
	t.Helper()

	pattern := fixture.Pattern(source.Pattern(1, 10))
	study := &Study{
		Source:     source.String(),
		Text:       algo.NewText(source.Text(1, n, pattern)),
		Pattern:    pattern,
		Algorithms: []algo.Algorithm{algo.Naive, algo.KMP},
		Points:     10,
	}
	measure(t, study)
	return study
}

func TestEveryNumberInTheReportIsThatOfBruteForce(t *testing.T) {
	names := map[algo.Algorithm]string{algo.Naive: "naive", algo.KMP: "KMP", algo.RabinKarp: "Rabin-Karp"}

	for s := range samples(t) {
		n := int64(s.Text.Len())
		unit := "comparisons"
		if s.hashes() {
			unit = "operations"
		}

		var legend []string
		var total algo.Counts
		table := fmt.Sprintf("n = %s shifts %s per character", locale.Grouped(n), unit)
		for a, algorithm := range s.Algorithms {
			total = s.wantCounts[a][len(s.wantLengths)-1]
			work := total.Comparisons + total.HashTests

			legend = append(legend, string("*o+"[a])+" "+names[algorithm])
			table += fmt.Sprintf(" %s %s %s", legend[a], locale.Grouped(total.Shifts), locale.Grouped(work))
			table += fmt.Sprintf(" %.2f", float64(work)/float64(n))
		}

		// Rabin-Karp is the last algorithm, so total is its own.
		ending := regexp.QuoteMeta(table)
		if s.hashes() {
			ending += fmt.Sprintf(` Rabin-Karp made %s comparisons? and %s hash tests?\.`,
				locale.Grouped(total.Comparisons), locale.Grouped(total.HashTests))
			ending += fmt.Sprintf(` With base 256 and modulus %d, Rabin-Karp had %s false hits?\.`,
				testModulus, locale.Grouped(total.FalseHits))
		}

		report := fixture.OneLine(reportOf(t, s.Study, english, 80))
		if !regexp.MustCompile(ending + "$").MatchString(report) {
			t.Fatalf("%v: the report doesn't end in %s:\n%s", s, ending, report)
		}

		across := " (up) against the text's length n (across): " + strings.Join(legend, ", ")
		for _, want := range []string{
			fmt.Sprintf(`Finding every "%s" (m = %d) in: book.txt The shifts`, s.Pattern, s.Pattern.Len()) + across,
			"The " + unit + across,
		} {
			if !strings.Contains(report, want) {
				t.Fatalf("%v: the report lacks %q:\n%s", s, want, report)
			}
		}
	}
}

func TestCoincidingCurvesComeWithAdvice(t *testing.T) {
	const note = "Curves coincide, and the later mark covers the earlier."
	const advice = " To part naive search from KMP, use --source "
	notes := regexp.MustCompile(note + "(" + advice + `\S+)?`)

	for _, c := range []struct {
		source Source
		n      int
		want   []string
	}{
		{source: Worst, n: 1000, want: []string{note + advice + "near-miss."}},
		{source: NearMiss, n: 1000, want: nil},
		{source: Worst, n: 1, want: []string{note + advice + "near-miss.", note}},
		{source: NearMiss, n: 1, want: []string{note, note + advice + "worst."}},
	} {
		report := fixture.OneLine(reportOf(t, generatedStudy(t, c.source, c.n), english, 80))
		if got := notes.FindAllString(report, -1); !slices.Equal(got, c.want) {
			t.Errorf("%d of %s: %q, want %q", c.n, c.source, got, c.want)
		}
	}
}

func TestOnlyTheNameOfASourceIsTranslated(t *testing.T) {
	chinese := notation.New(language.SimplifiedChinese, false, algo.PMT)
	study := generatedStudy(t, Worst, 10)

	for isFile, want := range map[bool]string{false: chinese.Word("source.worst"), true: "worst"} {
		study.IsFile = isFile
		if title, _, _ := strings.Cut(reportOf(t, study, chinese, 80), "\n"); !strings.HasSuffix(title, want) {
			t.Errorf("%q doesn't end in %q", title, want)
		}
	}
}

func TestAnASCIIReportHasNothingElse(t *testing.T) {
	ascii := notation.New(language.English, true, algo.PMT)
	isBeyondASCII := func(r rune) bool { return r > unicode.MaxASCII }

	report := reportOf(t, generatedStudy(t, DNA, 100), ascii, 80)
	if strings.ContainsFunc(report, isBeyondASCII) || !strings.Contains(report, "-+-") {
		t.Error(report)
	}
}

func TestAnEmptyTextCostsNothing(t *testing.T) {
	const want = "n = 0 shifts comparisons per character * naive 0 0 0.00 o KMP 0 0 0.00"

	report := reportOf(t, generatedStudy(t, Worst, 0), english, 80)
	if !strings.HasSuffix(fixture.OneLine(report), want) {
		t.Error(report)
	}
}
