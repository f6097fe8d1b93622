package cli

import (
	"cmp"

	"github.com/spf13/cobra"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/report/document"
	"kmpviz/model"
)

func quizCommand(p *program) *cobra.Command {
	var questions func(args []string) (quiz.Set, error)
	c := newCommand(p, "quiz", func(_ command, args []string) error {
		set, err := questions(args)
		if err != nil {
			return err
		}
		return play(p, model.Options{
			Quiz:       &model.QuizOptions{Seed: set.Seed, Convention: set.Convention},
			QuizKinds:  set.Kinds,
			QuizLength: set.Count,
		})
	})
	questions = c.questionFlags(quiz.UsualCount)
	return c.withExamples("quiz", "quiz --seed 7 --convention one-based", "quiz --kind nextval,max-shift --count 4")
}

// questionFlags adds all that chooses questions.
func (c command) questionFlags(usualCount int64) func(args []string) (quiz.Set, error) {
	var kinds string
	c.choiceFlag(&kinds, "kind", "kinds", input.Names(quiz.Kinds()))
	count, seed := c.numberFlag("count", usualCount, 1, 1000), c.seedFlag()
	c.conventionFlag()
	return func(args []string) (quiz.Set, error) {
		if len(args) > 0 {
			return quiz.Set{}, c.miscounted(args, "usage.no_arguments")
		}
		questions, countErr := count()
		convention, err := c.p.namedConvention()
		set := quiz.Set{Seed: seed(), Count: int(questions), Convention: convention}
		if c.Flags().Changed("kind") && err == nil {
			set.Kinds, err = input.Several(input.List(kinds), quiz.Kinds())
			err = about("--kind", err)
		}
		return set, cmp.Or(countErr, err)
	}
}

// A paper is what a worksheet is written as.
type paper uint8

const (
	markdownPaper paper = iota
	latexPaper
	htmlPaper
)

func (f paper) String() string { return [...]string{"markdown", "latex", "html"}[f] }

func worksheetCommand(p *program) *cobra.Command {
	var format func() (paper, error)
	var questions func(args []string) (quiz.Set, error)
	c := newCommand(p, "worksheet", func(_ command, args []string) error {
		chosen, formatErr := format()
		set, err := questions(args)
		if err = cmp.Or(formatErr, err); err != nil {
			return err
		}
		var out document.Writer
		switch chosen {
		case markdownPaper:
			out = document.NewMarkdown(p)
		case latexPaper:
			out = document.NewLaTeX(p, p.Language != language.English)
		case htmlPaper:
			out = document.NewHTML(p, p.Language)
		}
		return set.WriteWorksheet(out, p.notation(algo.PMT))
	})
	format, questions = formatFlag(c, markdownPaper, latexPaper, htmlPaper), c.questionFlags(6)
	return c.withExamples("worksheet --seed 7 --count 12", "worksheet --seed 7 --convention one-based --format latex", "worksheet --kind next,shift --format html")
}
