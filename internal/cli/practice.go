package cli

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/text/language"

	"kmpviz/algo"
	"kmpviz/internal/document"
	"kmpviz/internal/input"
	"kmpviz/internal/notation"
	"kmpviz/internal/quiz"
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
		given, err := quiz.ParseTable(strings.ReplaceAll(strings.Join(args[1:], " "), shield, ""), pattern.Len())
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
	var seed func() uint64
	c := newCommand(p, "quiz", func(c command, args []string) error {
		set, err := c.questions(args, seed())
		if err != nil {
			return err
		}
		return play(p, model.Options{Quiz: new(model.QuizOptions(set))})
	})
	seed = c.seedFlag()
	c.conventionFlag()
	return c.withExamples("quiz", "quiz --seed 7 --convention one-based")
}

func (c command) questions(args []string, seed uint64) (quiz.Set, error) {
	if len(args) > 0 {
		return quiz.Set{}, c.miscounted(args, "usage.no_arguments")
	}
	convention, err := c.p.namedConvention()
	return quiz.Set{Seed: seed, Convention: convention}, err
}

func worksheetCommand(p *program) *cobra.Command {
	var (
		format func() (render.Format, error)
		count  func() (int64, error)
		seed   func() uint64
	)
	c := newCommand(p, "worksheet", func(c command, args []string) error {
		chosen, formatErr := format()
		questions, countErr := count()
		set, err := c.questions(args, seed())
		if err = cmp.Or(formatErr, countErr, err); err != nil {
			return err
		}
		var out document.Writer
		if chosen == render.LaTeX {
			out = document.NewLaTeX(p, p.Language != language.English)
		} else {
			out = document.NewMarkdown(p)
		}
		return set.WriteWorksheet(out, p.notation(algo.PMT), int(questions))
	})
	format, count, seed = formatFlag(c, render.Markdown, render.LaTeX), c.numberFlag("count", 6, 1, 1000), c.seedFlag()
	c.conventionFlag()
	return c.withExamples("worksheet --seed 7 --count 12", "worksheet --seed 7 --convention one-based --format latex")
}
