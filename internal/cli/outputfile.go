package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"kmpviz/internal/locale"
	"kmpviz/internal/store/atomicfile"
)

// withDocument is [command.withAction] for a command that prints a document. It adds -o,
// because Windows PowerShell 5.1 re-encodes whatever is redirected with ">".
func (c command) withDocument(run func(args []string) error) *cobra.Command {
	help := c.flagHelp("output")
	if c.Flag("format") == nil {
		help = c.flagHelp("plain_output")
	}
	c.Flags().StringVarP(&c.p.flags.output, "output", "o", "", help)

	return c.withAction(func(args []string) error {
		if path := c.p.flags.output; path != "" && path != standardStream {
			return c.p.writingTo(path, func() error { return run(args) })
		}
		return run(args)
	})
}

// writingTo sends what a command prints to a file, which is saved only if it is complete.
func (p *program) writingTo(path string, run func() error) error {
	if isSameFile(path, p.flags.textFile) {
		return errorAbout(path, locale.Fail("usage.output_is_input", nil))
	}

	file, err := atomicfile.Create(path)
	if err != nil {
		return err
	}
	p.stdout.stream = file
	p.unsaved.Store(file)
	defer p.unsaved.Store(nil)

	// The report on a wrong answer is complete too.
	err = run()
	if err != nil && !errors.Is(err, errWrongAnswer) {
		file.Discard()
		return err
	}

	if saveErr := file.Save(); saveErr != nil {
		return saveErr
	}
	return err
}

func isSameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// otherEndings has the file endings that differ from their format's name, the usual one first.
var otherEndings = map[string][]string{
	"text":     {"txt"},
	"markdown": {"md"},
	"latex":    {"tex"},
	"dot":      {"dot", "gv"},
	"html":     {"html", "htm"},
}

// formatByEnding returns the format that a file's ending stands for.
func formatByEnding[F fmt.Stringer](path string, formats []F) (F, error) {
	typed := filepath.Ext(path)
	ending := strings.ToLower(strings.TrimPrefix(typed, "."))

	var usual []string
	for _, format := range formats {
		endings := slices.Concat(otherEndings[format.String()], []string{format.String()})
		if slices.Contains(endings, ending) {
			return format, nil
		}
		usual = append(usual, "."+endings[0])
	}

	facts := locale.Args{"ending": typed, "choices": strings.Join(usual, ", ")}
	return formats[0], errorAbout(path, locale.Fail("usage.unknown_ending", facts))
}
