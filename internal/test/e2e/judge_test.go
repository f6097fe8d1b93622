//go:build unix

package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"kmpviz/internal/locale"
	"kmpviz/internal/test/golden"
)

type verdict struct {
	Correct bool
	Cases   int
	Failure struct {
		Kind, Text, Pattern string
		Expected, Got       []int
	}
	Diagnosis string
	Assumed   json.RawMessage
}

// judged takes the judge's flags and then, after --, the learner's. Short texts keep it quick.
func judged(t *testing.T, line string) (v verdict) {
	t.Helper()
	flags, rest, _ := strings.Cut(line, "-- ")
	got := kmpviz(t, words("judge --format json --timeout 30s --max-n 500 "+flags+" -- learner "+rest)...)
	if err := json.Unmarshal([]byte(got.stdout), &v); err != nil || got.status != map[bool]int{true: 0, false: 1}[v.Correct] {
		t.Fatalf("%+v: %v", got, err)
	}
	return v
}

func inParallel(t *testing.T, wants map[string]string, check func(t *testing.T, line, want string)) {
	for line, want := range wants {
		t.Run(line, func(t *testing.T) {
			t.Parallel()
			check(t, line, want)
		})
	}
}

func TestRightProgramsPass(t *testing.T) {
	wants := map[string]string{
		`--max-n 1000000 -- -prints positions`:                                     `{search:positions,base:0,no_match:}`,
		`--input {pattern}\n{text}\n -- -reads pattern,text -base 1 -none -1`:      `{search:positions,base:1,no_match:-1}`,
		`--input {m}\n{pattern}\n{n}\n{text}\n -- -reads m,pattern,n,text -chatty`: `{search:positions,base:0,no_match:,prompt:Enter word 1: Enter word 2: Enter word 3: Enter word 4:}`,
		`-- -prints first -none -1`:                                                `{search:first,base:0,no_match:-1}`,
		`--expect first -- -prints first -base 1 -none 0`:                          `{search:first,base:1,no_match:0}`,
		`-- -prints first -none NO`:                                                `{search:first,base:0,no_match:}`,
		`--expect count -- -prints count`:                                          `{search:count,no_match:0}`,
		`-- -prints count+positions -base 1`:                                       `{search:count+positions,base:1,no_match:0}`,
		`--expect positions+table -- -prints positions+pmt -base 1`:                `{search:positions,base:1,no_match:,tables:[{convention:pmt,kind:next}]}`,
		`-- -prints shifted+first -none -1`:                                        `{search:first,base:0,no_match:-1,tables:[{convention:shifted,kind:next}]}`,
		`--expect table --convention clrs -- -prints pmt`:                          `{tables:[{convention:clrs,kind:next}]}`,
		`-- -prints one-based+nextval-one-based`:                                   `{tables:[{convention:one-based,kind:next},{convention:one-based,kind:nextval}]}`,
	}
	for _, table := range words("pmt minus-one length shifted full one-based shifted-zero nextval-shifted nextval-full nextval-one-based") {
		convention, isImproved := strings.CutPrefix(table, "nextval-")
		wants[`--input {pattern}\n -- -reads pattern -prints `+table] = fmt.Sprintf("{tables:[{convention:%s,kind:%s}]}", convention, map[bool]string{true: "nextval", false: "next"}[isImproved])
	}
	inParallel(t, wants, func(t *testing.T, line, want string) {
		if v := judged(t, line); !v.Correct || v.Cases < 75 || strings.ReplaceAll(string(v.Assumed), `"`, "") != want {
			t.Errorf("%+v, assuming %s", v.Failure, v.Assumed)
		}
	})
}

func TestWrongProgramsAreCaught(t *testing.T) {
	wants := map[string]string{
		"-- -bug no-overlap -prints count": "wrong no-overlap", "-- -bug no-overlap -base 1 -chatty": "wrong no-overlap",
		"-- -bug misses-end -prints first -none -1": "wrong misses-end", "-- -bug misses-end -prints positions+full": "wrong misses-end",
		"--max-n 1000000 -- -bug quadratic -prints first": "slow quadratic",
		// Those that have no name:
		"-- -bug halves -in table -prints first": "wrong ", "-- -bug skips-a-character": "wrong ", "-- -bug misses-start": "wrong ",
		"-- -bug stops-early -prints count": "wrong ", "-- -bug last-entry -prints pmt": "wrong ", "-- -base 2": "wrong ", "-- -prints first -none 0": "wrong ",
		"--max-n 257 -- -bug bytes -prints positions+pmt": "wrong ", "--max-n 257 -- -bug bytes -prints pmt": "wrong ", "-- -bug crashes": "crash ", "--expect first -- -mischief deaf": "wrong ",
	}
	for _, bug := range words("one-fallback reset-to-zero one-shorter") {
		for _, where := range []string{"-in table -prints minus-one", "-in table -prints first", "-in search -prints count", "-prints positions+one-based -base 1"} {
			wants["-- -bug "+bug+" "+where] = "wrong " + bug
		}
	}
	inParallel(t, wants, func(t *testing.T, line, want string) {
		v := judged(t, line)
		if got := v.Failure.Kind + " " + v.Diagnosis; got != want || v.Diagnosis != "" && v.Failure.Kind == "wrong" && len(v.Failure.Text+v.Failure.Pattern) > 24 {
			t.Errorf("%s, on %.80v", got, v.Failure)
		}
	})
}

// The golden file has each report, to be read.
func TestJudgeReports(t *testing.T) {
	_, err := os.ReadDir("learner") // so that a change to it outdates cached results
	must(t, err)
	const judge = "judge --timeout 30s --max-n 500 "
	golden.Check(t, "judge", transcript(t, strings.ReplaceAll(`
		J -- learner -chatty -prints count+positions -base 1
		J -- learner -bug one-fallback -prints pmt
		J --lang zh-Hans -- learner -bug one-fallback -in search -prints first -base 1 -none 0
		J -- learner -bug reset-to-zero -in table -prints positions+one-based -base 1
		J --lang zh-Hant -- learner -bug one-shorter -in search
		J --convention shifted -- learner -bug no-overlap -prints count
		J --format json -- learner -bug no-overlap -prints count
		J --ascii -- learner -bug misses-end -prints positions+pmt -base 1
		J -- learner -bug skips-a-character -prints first
		J -- learner -bug halves -in search
		J -- learner -bug last-entry -prints full
		J --max-n 2000 -- learner -bug bytes -prints pmt
		J -- learner -mischief floods
		J -- learner -mischief escapes-and-dies
		J --format json -- learner -mischief escapes-and-dies
		J -- learner -mischief escapes
		J -- learner -mischief deaf
		J -- learner -mischief mute
		J -- learner -base 40
		J -- learner -reads pattern,text
		J -- learner -reads m,pattern,n,text
		J -- learner -reads pattern -prints pmt
		judge --timeout 10ms -- learner -mischief sleeps
		J -- learner -base 2 -prints positions+pmt
		J -- learner -mischief mute -- --max-n 99
		judge
		judge -- nowhere
		judge -- learner<in.txt
		judge -- /
		judge --input {txt} -- learner
		judge --input {text}n{pattern}n -- learner
		judge --input {pattern} --expect count -- learner
		judge --expect all -- learner
		judge --timeout 0 -- learner
		judge --max-m 3 -- learner`, "\tJ ", judge)))
}

func TestTheCommandOpensThePlayerAtTheStepThatMatters(t *testing.T) {
	inParallel(t, map[string]string{
		"-bug one-fallback -prints pmt":                  "j = pmt[0] = 0",
		"-bug reset-to-zero -in search -prints first":    "j = pmt[1] = 1",
		"-bug no-overlap -prints positions+full":         "j = next[2] = 1",
		"-bug misses-end -base 1 -prints first -none no": "ound at 1",
	}, func(t *testing.T, line, want string) {
		_, opens, _ := strings.Cut(kmpviz(t, words("judge --timeout 30s -- learner "+line)...).stdout, "\nkmpviz ")
		player(t, words(opens)...).sees(want).send("q").exits(0)
	})
}

func TestACrashShowsItsCauseAboveTheStack(t *testing.T) {
	if got := kmpviz(t, words("judge --timeout 30s -- learner -bug crashes")...); !strings.Contains(got.stdout, "index out of range") {
		t.Error(got.stdout)
	}
}

func TestAnEndlessLoopIsReported(t *testing.T) {
	if v := judged(t, "--timeout 500ms -- -bug loops -prints pmt"); v.Failure.Kind != "timeout" || v.Diagnosis != "" {
		t.Errorf("%+v", v)
	}
}

func TestFilesThatAreNoProgramsAreExplained(t *testing.T) {
	for _, c := range []struct {
		file, content string
		mode          os.FileMode
		typed, want   string
	}{
		{"kmp.py", "print(1)", 0o600, "kmp.py", "run by itself"},
		{"kmp.c", "int main;", 0o600, "./kmp.c", "run by itself"},
		{"a.out", "#!/bin/sh\n", 0o700, "a.out", "write ./a.out"},
		{"kmp", "#!/bin/sh\r\n", 0o700, "./kmp", "interpreter"},
		{"kmp", "#!/bin/sh\n", 0o600, "./kmp", "permission denied"},
		{"kmp", "no program", 0o700, "./kmp", "format error"},
	} {
		cmd := command(t, binary, "judge", "--", c.typed)
		must(t, os.WriteFile(filepath.Join(cmd.Dir, c.file), []byte(c.content), c.mode))
		if got := finish(t, cmd); got.status != 2 || !strings.Contains(got.stderr, c.want) || strings.Contains(got.stderr, locale.Broken) {
			t.Errorf("%s: %+v", c.typed, got)
		}
	}
}

// children returns how many the learner has started in a folder, and how many of them still run.
func children(folder string) (started, running int) {
	files, _ := os.ReadDir(folder)
	for _, file := range files {
		id, _ := strconv.Atoi(file.Name())
		stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", id))
		if syscall.Kill(id, 0) == nil && !strings.Contains(string(stat), ") Z ") {
			running++
		}
	}
	return len(files), running
}

func TestTheJudgeLeavesNoChildren(t *testing.T) {
	noneRun := func(p *terminal) {
		p.until("every child end", func() bool { started, running := children(p.cmd.Dir); return started > 0 && running == 0 })
	}
	noneRun(player(t, words("judge --timeout 30s --max-n 20 -- learner -mischief forks")...).sees("left processes running").sees("It was right").exits(0))

	p := player(t, words("judge --timeout 50s -- learner -mischief forks-and-sleeps")...).sees("trying cases")
	p.until("a child", func() bool { _, running := children(p.cmd.Dir); return running > 0 })
	noneRun(p.send("\x03").exits(130))
}

func TestAProgramReachesTheTerminalOnlyAsText(t *testing.T) {
	for mischief, status := range map[string]int{"escapes": 2, "escapes-and-dies": 1} {
		p := player(t, words("NO_COLOR=1 judge --timeout 30s -- learner -mischief "+mischief)...).sees("boom").exits(status)
		if shown := strings.ReplaceAll(p.output(), "\r\x1b[2K", ""); strings.ContainsAny(shown, "\x1b\a\u202e") || strings.Contains(shown, "\x9b") {
			t.Errorf("%s: %q", mischief, shown)
		}
	}
}
