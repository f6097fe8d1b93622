package cli

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/answer"
	"kmpviz/internal/document"
	"kmpviz/internal/input"
	"kmpviz/internal/notation"
	"kmpviz/internal/quiz"
	"kmpviz/internal/unlisted"
	"kmpviz/model"
	"kmpviz/render"
)

// shield goes before an argument that must not be taken for a flag. No real
// argument can contain it.
const shield = "\x00"

var negative = regexp.MustCompile(`^-\p{Nd}`)

// shieldAnswers lets an answer to check begin with a bare -1.
func shieldAnswers(root *cobra.Command, arguments []string) []string {
	shielded := append([]string{}, arguments...) // nil would have cobra read os.Args
	if c, _, _ := root.Find(arguments); c.Name() == "check" {
		for k, argument := range shielded {
			if negative.MatchString(argument) {
				shielded[k] = shield + argument
			}
		}
	}
	return shielded
}

func checkCommand(p *program) *cobra.Command {
	var format func() (render.Format, error)
	var kind string
	kinds := []algo.TableKind{algo.Next, algo.Nextval}
	c := newCommand(p, "check PATTERN ANSWER...", func(c command, args []string) error {
		if len(args) < 2 {
			return c.miscounted(args, "usage.pattern_and_answer")
		}
		chosen, formatErr := format()
		allowed, allowedErr := allowedTables(p, kind, kinds)
		pattern, err := input.Pattern(strings.TrimPrefix(args[0], shield))
		if err = cmp.Or(formatErr, allowedErr, err); err != nil {
			return err
		}
		given, err := answer.ParseTable(strings.ReplaceAll(strings.Join(args[1:], " "), shield, ""), pattern.Len())
		if err != nil {
			return err
		}
		marking := quiz.MarkTable(pattern, given, allowed)
		if chosen == render.JSON {
			err = marking.WriteJSON(p)
		} else {
			err = marking.WriteText(p, pageWidth())
		}
		if marking.Right == nil {
			return cmp.Or(err, errWrongAnswer)
		}
		return err
	})
	format = formatFlag(c, render.Text, render.JSON)
	c.conventionFlag()
	c.choiceFlag(&kind, "kind", "kind", input.Names(kinds))
	return c.withExamples("check abaabc 0 1 1 2 2 3", "check abaabc -1,0,0,1,1,2", "check abaabc 010213 --convention one-based --kind nextval")
}

// allowedTables returns the tables that an answer may be marked against.
func allowedTables(p *program, kindName string, kinds []algo.TableKind) ([]notation.Notation, error) {
	convention, err := p.namedConvention()
	n := p.notation(orUsual(convention))
	tables := n.Tables()
	if kindName != "" && err == nil {
		var kind algo.TableKind
		if kind, err = chooseAmong("--kind", kindName, kinds); convention != nil {
			*convention = convention.For(kind)
		}
		tables = slices.DeleteFunc(tables, func(table notation.Notation) bool { return table.Kind != kind })
	}
	return slices.DeleteFunc(tables, func(table notation.Notation) bool { return convention != nil && table.Convention != *convention }), err
}

func quizCommand(p *program) *cobra.Command {
	var questions func(args []string) (quiz.Set, error)
	c := newCommand(p, "quiz", func(_ command, args []string) error {
		set, err := questions(args)
		if err != nil {
			return err
		}
		options := model.Options{Quiz: &model.QuizOptions{Seed: set.Seed, Convention: set.Convention}}
		*unlisted.In(&options) = set
		return play(p, options)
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
			set.Kinds, err = input.Several(strings.Split(kinds, ","), quiz.Kinds())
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
