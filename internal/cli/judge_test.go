package cli

import (
	"strings"
	"testing"
)

// The program in these tests doesn't exist. The tests that run one are in e2e.

func TestAFlagAfterTheProgramDrawsANotice(t *testing.T) {
	for args, want := range map[string]string{
		"--timeout 5 --seed 1": "--timeout",
		"x ——lang=en":          "--lang",
		"--verbose timeout":    "",
		"--step 1":             "",
	} {
		got := errorOf(t, "judge -- nowhere "+args)

		flag, _, hasNotice := strings.Cut(got, " comes after --")
		if hasNotice != (want != "") || hasNotice && flag != want || strings.Count(got, "comes after") > 1 {
			t.Errorf("%s: %s", args, got)
		}
	}
}

func TestOnlyATableCanBeJudgedWithoutAText(t *testing.T) {
	for expect, isRefused := range map[string]bool{"auto": false, "table": false, "first": true, "count": true} {
		got := errorOf(t, "judge --input {pattern} --expect "+expect+" -- nowhere")
		if strings.HasPrefix(got, "--input: ") != isRefused {
			t.Errorf("%s: %s", expect, got)
		}
	}
}
