package cli

import (
	"io"
	"slices"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/model"
	"kmpviz/render"
)

// playerOptionsFor returns what play would open the player with.
func playerOptionsFor(t *testing.T, line string) model.Options {
	t.Helper()

	c := &playCommand{command: newCommand(idleProgram(t, io.Discard), "play")}
	c.addSearchFlags(helpForAlgorithmOrRace)
	c.addViewFlag()
	c.step = c.addStepFlag("step")
	must(t, c.ParseFlags(useSettings(t, words(line))))

	lesson, err := c.readOneSceneLesson(c.Flags().Args())
	must(t, err)
	options, err := withSettings(c.p, c.playerOptions(lesson, c.step.value))
	must(t, err)
	return options
}

func TestOnlyTheFlagsThatAreGivenChangeASearch(t *testing.T) {
	for line, want := range map[string]algo.Options{
		"ab b":                             {},
		"ab b --all":                       {All: true},
		"ab b --no-overhang":               {NoOverhang: true},
		"ab b --base 7 --modulus 11":       {Base: 7, Modulus: 11},
		"ab b --algo sunday,naive":         {Algorithm: algo.Naive},
		"--example overlap":                {All: true},
		"--example overlap --all=false":    {},
		"--example rabin-karp":             {Algorithm: algo.RabinKarp, Modulus: 13},
		"--example rabin-karp --modulus 5": {Algorithm: algo.RabinKarp, Modulus: 5},
		"--example rabin-karp --algo dfa":  {Algorithm: algo.DFA, Modulus: 13},
	} {
		if got := playerOptionsFor(t, line).Lesson.Scenes[0].Options; got != want {
			t.Errorf("%s: %+v, want %+v", line, got, want)
		}
	}
}

func TestSeveralAlgorithmsAskForARace(t *testing.T) {
	race := []algo.Algorithm{algo.Sunday, algo.DFA}

	for _, c := range []struct {
		flags   string
		view    render.View
		runners []algo.Algorithm
	}{
		{flags: "", view: render.Search},
		{flags: "--algo sunday", view: render.Search},
		{flags: "--algo sunday --view compare", view: render.Compare},
		{flags: "--algo sunday,dfa", view: render.Compare, runners: race},
		{flags: "--algo sunday,dfa --view search", view: render.Search, runners: race},
	} {
		scene := playerOptionsFor(t, "ab b "+c.flags).Lesson.Scenes[0]
		if scene.View != c.view || !slices.Equal(scene.Runners, c.runners) {
			t.Errorf("%q opens the %s view with %v", c.flags, scene.View, scene.Runners)
		}
	}
}

func TestAPatternAloneServesTheViewsThatNeedNoText(t *testing.T) {
	for _, view := range []string{"borders", "table", "dfa"} {
		scene := playerOptionsFor(t, "abc --view "+view).Lesson.Scenes[0]
		if scene.Pattern.String() != "abc" || scene.Text.Len() != 0 {
			t.Errorf("the %s view has %s in %s", view, scene.Pattern, scene.Text)
		}
	}

	for _, view := range []string{"search", "compare"} {
		if got := errorOf(t, "abc --view "+view); !strings.HasPrefix(got, "give a text and a pattern") {
			t.Errorf("the %s view: %s", view, got)
		}
	}
}

func TestAnExampleKeepsItsNoteUnlessSomethingElseIsShown(t *testing.T) {
	for flags, want := range map[string]bool{
		"":                  true,
		"--convention clrs": true,
		"--step 0":          true,
		"--step 1":          false,
		"--view table":      false,
		"--algo kmp":        false,
	} {
		scene := playerOptionsFor(t, "--example textbook "+flags).Lesson.Scenes[0]
		if hasNote := scene.Note != nil; hasNote != want {
			t.Errorf("with %q the note is %q", flags, scene.Note)
		}
	}
}

func TestThePlayerGetsTheConventionOfTheFlagOrElseTheEnvironment(t *testing.T) {
	for line, want := range map[string]algo.Convention{
		"ab b":                           algo.PMT,
		"ab b --convention one-based":    algo.OneBased,
		"KMPVIZ_CONVENTION=shifted ab b": algo.Shifted,
		"KMPVIZ_CONVENTION=shifted ab b --convention one-based": algo.OneBased,
		"KMPVIZ_CONVENTION=shifted ab b --convention all":       algo.PMT,
	} {
		options := playerOptionsFor(t, line)
		if own := options.Lesson.Scenes[0].Convention; options.Convention != want || own != nil {
			t.Errorf("%s: the player has %v and the scene %v, want %v", line, options.Convention, own, want)
		}
	}
}

func TestWithoutATerminalPlayPrintsTheTrace(t *testing.T) {
	for _, search := range []string{"abaab aab --all", "--example dna"} {
		want := outputOf(t, "trace "+search)
		if got := runLine(t, search); got != (outcome{stdout: want}) {
			t.Errorf("%s: %+v, want %s", search, got, want)
		}
	}
}

func TestTheTourIsNoExample(t *testing.T) {
	if got := errorOf(t, "trace --example tour"); !strings.HasPrefix(got, `--example: "tour" is unknown`) {
		t.Error(got)
	}
}

func TestCompareHasFixedRowsAndAnExamplesOwn(t *testing.T) {
	const fixed = "algorithm naive kmp nextval dfa boyer-moore sunday"

	for search, want := range map[string]string{
		"ab b":                   fixed,
		"--example horspool":     fixed + " horspool",
		"ab b --algo dfa":        "algorithm dfa",
		"ab b --algo sunday,kmp": "algorithm sunday kmp",
	} {
		var firstColumn []string
		for row := range strings.Lines(outputOf(t, "compare --format csv "+search)) {
			name, _, _ := strings.Cut(row, ",")
			firstColumn = append(firstColumn, name)
		}
		if got := strings.Join(firstColumn, " "); got != want {
			t.Errorf("%s: %s, want %s", search, got, want)
		}
	}
}

func TestHashFlagsDrawANoticeUnlessSomethingHashes(t *testing.T) {
	const notice = "kmpviz: --base and --modulus change nothing without --algo rabin-karp\n"

	for line, want := range map[string]string{
		"trace ab b":                                   "",
		"trace ab b --base 3":                          notice,
		"compare ab b --modulus 3":                     notice,
		"export ab b --modulus 3":                      notice,
		"growth --length 9 --base 3":                   notice,
		"growth --length 9 --base 3 --algo rabin-karp": "",
		"compare ab b --base 3 --algo rabin-karp,kmp":  "",
		"trace --example rabin-karp --base 3":          "",
	} {
		if got := runLine(t, line); got.status != 0 || got.stderr != want {
			t.Errorf("%s: status %d, with %q", line, got.status, got.stderr)
		}
	}
}

func TestEveryCommandCanIgnoreCase(t *testing.T) {
	for line, want := range map[string]string{
		"table aBAb --format json":           `"borders":[2]`,
		"dfa aBAb --format json":             `{"B":[0,2,0,4,0],"a":[1,1,3,1,3]}`,
		"trace xAb aB --format jsonl":        `"match","at":1`,
		"export xAb aB --format cast":        "any case",
		"export --example run --format cast": "any case",
		"growth A --length 9 --format csv":   "kmp,9,1,9,8,0,9,worst",
	} {
		if got := runLine(t, line+" --ignore-case"); !strings.Contains(got.stdout, want) || got.stderr != "" {
			t.Errorf("%s: %+v", line, got)
		}
	}
}

func TestASearchThatFailsOnlyByCaseSaysSo(t *testing.T) {
	for line, want := range map[string]int{
		"play xAb ab":                   1,
		"trace xAb ab":                  1,
		"compare xAb ab":                1,
		"export xAb ab":                 1,
		"export xABx ab --view search":  1,
		"export xABx ab --view dfa":     1,
		"export xABx ab --view borders": 0,
		"growth --text-file - ab":       1,
		"growth --length 9 A":           0,
	} {
		got := kmpvizWithInput(t, "xAb", words(line)...)
		notices := strings.Count(got.stderr, "Case differs")
		if got.status != 0 || notices != want || strings.Count(got.stderr, "\n") != want {
			t.Errorf("%s: status %d, with %q", line, got.status, got.stderr)
		}
	}
}

func TestTheNoticeOfANearMissComesAfterTheOutput(t *testing.T) {
	var both strings.Builder
	newProgram(t.Context(), nil, &both, &both).run(useSettings(t, words("trace xAb ab")))

	if apart := runLine(t, "trace xAb ab"); apart.stderr == "" || both.String() != apart.stdout+apart.stderr {
		t.Error(&both)
	}
}
