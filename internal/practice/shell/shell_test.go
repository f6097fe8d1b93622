package shell

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/report/document"
	"kmpviz/internal/test/fixture"
	"kmpviz/render"
)

func tableScene(pattern string) examples.Scene {
	return examples.Scene{Pattern: fixture.Pattern(pattern), View: render.Table, Convention: new(algo.PMT)}
}

func TestACommandHasTheFlagsThatItsViewNeeds(t *testing.T) {
	scene := examples.Scene{
		Text:       algo.NewText("abaab"),
		Pattern:    fixture.Pattern("aab"),
		Options:    algo.Options{Algorithm: algo.KMPNextval, All: true},
		Convention: new(algo.OneBased),
		Step:       12,
	}
	commandByView := map[render.View]string{
		render.Search: "kmpviz play abaab aab --view search --algo nextval --all --convention one-based --step 12",
		render.Table:  "kmpviz play aab --view table --algo nextval --convention one-based --step 12",
		render.DFA:    "kmpviz play aab --view dfa --convention one-based --step 12",
	}

	for view, want := range commandByView {
		scene.View = view
		if got := playCommand(scene, language.English); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
		if got := playCommand(scene, language.TraditionalChinese); got != want+" --lang zh-Hant" {
			t.Errorf("in Chinese, got %s", got)
		}
	}
}

func TestAnOfferedCommandIsNeverWrapped(t *testing.T) {
	const narrow = 20
	const want = "\nkmpviz play abab --view table --algo kmp --convention pmt --step 0\n"

	var printed strings.Builder
	err := EndWithCommand(&printed, document.NewText(&printed, narrow), "Watch:", tableScene("abab"), language.English)
	if got := printed.String(); err != nil || !strings.HasPrefix(got, "Watch:") || !strings.HasSuffix(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}

// argumentsOf runs a command in sh, where kmpviz is a function that prints its arguments.
func argumentsOf(t *testing.T, command string) []string {
	t.Helper()

	sh := exec.CommandContext(t.Context(), "sh", "-c", `kmpviz() { printf '%s\0' "$@"; }; `+command)
	sh.Dir = t.TempDir()
	printed, err := sh.Output()
	if err != nil {
		t.Fatalf("%q fails: %v", command, err)
	}
	return strings.Split(strings.TrimSuffix(string(printed), "\x00"), "\x00")
}

func TestACommandGivesBackItsPattern(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip(err)
	}

	patterns := []string{
		"abab", "模式", "é😀", "a b", strings.Repeat("ab", 2000),
		"-a-b", "--all", "——all",
		"it's", `a\n\`, "$HOME;`ls`*", `"!#~`,
		"%s\t%d", "a\nb\n\n", "-\x1b[2J", "a\u200cb\u202e",
	}
	for _, pattern := range patterns {
		command := playCommand(tableScene(pattern), language.English)
		args := argumentsOf(t, command)

		// The pattern comes straight after "play", or else last, after "--".
		got := args[1]
		if slices.Index(args, "--") == len(args)-2 {
			got = args[len(args)-1]
		}

		if algo.NewText(got).String() != pattern || strings.ContainsFunc(command, needsEscape) {
			t.Errorf("%q gives %q", command, args)
		}
	}
}

func TestPowerShellExpandsNothingInAPattern(t *testing.T) {
	got := quoteForWindows("a b$x\"`”\t")
	want := "\"a b`$x`\"```”$([char]9)\""
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
