package explain

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/judge"
	"kmpviz/internal/judge/cases"
	"kmpviz/internal/judge/output"
	"kmpviz/internal/judge/process"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/notation"
)

// Refusal words an error of [judge.Judge], with what to try.
func Refusal(n notation.Notation, command process.Command, template cases.Template, err error) error {
	if unclear, ok := errors.AsType[*judge.Unclear](err); ok {
		return notUnderstood(n, unclear, template)
	}
	if errors.Is(err, context.Canceled) {
		return err
	}
	return input.About(command[0], notStarted(command[0], err))
}

func notUnderstood(n notation.Notation, unclear *judge.Unclear, template cases.Template) error {
	if unclear.Puzzle == judge.OtherInput {
		return locale.Fail("unclear.template", locale.Args{"given": string(template), "better": unclear.Better.Quoted()})
	}
	id := map[judge.Puzzle]string{
		judge.Unlike: "unclear.unlike", judge.Silent: "unclear.silent", judge.Wordy: "unclear.wordy",
		judge.Constant: "unclear.constant", judge.RunTogether: "unclear.run_together",
	}[unclear.Puzzle]
	if unclear.Puzzle == judge.Unlike && !template.HasText() {
		id = "unclear.not_table"
	}
	sample := unclear.Sample
	right := func(f output.Format) string { return notation.Numbers(f.Right(sample.Case)) }
	return locale.Fail(id, locale.Args{
		"template": string(template), "input": oneLine(n, template.Fill(sample.Case)), "printed": oneLine(n, sample.Printed),
		"positions": right(output.Format{Search: output.Positions}), "table": right(output.Format{Tables: []output.Table{{Convention: algo.PMT}}}),
	})
}

// sourceEndings are those of files that learners may take for programs.
var sourceEndings = []string{".c", ".cc", ".class", ".cpp", ".cs", ".go", ".jar", ".java", ".js", ".py", ".rb", ".rs"}

func notStarted(name string, err error) error {
	info, statErr := os.Stat(name)
	isMissing := errors.Is(err, exec.ErrNotFound) || errors.Is(err, exec.ErrDot) || errors.Is(err, fs.ErrNotExist)
	switch {
	case statErr != nil && isMissing && strings.ContainsAny(name, " <|"):
		return locale.Fail("unstarted.no_shell", nil)
	case statErr != nil && isMissing:
		return locale.Fail("unstarted.missing", nil)
	case statErr == nil && info.IsDir():
		return locale.Fail("input.folder", nil)
	case statErr == nil && slices.Contains(sourceEndings, filepath.Ext(name)):
		return locale.Fail("unstarted.source", nil)
	case isMissing && filepath.Base(name) == name:
		return locale.Fail("unstarted.here", locale.Args{"path": "." + string(filepath.Separator) + name})
	case isMissing:
		return locale.Fail("unstarted.interpreter", nil)
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return &locale.Error{ID: "unstarted.failed", Cause: err}
}
