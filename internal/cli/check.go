package cli

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"kmpviz/internal/input"
	"kmpviz/internal/practice/check"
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
	c := newCommand(p, "check PATTERN ANSWER...", func(c command, args []string) error {
		if len(args) < 2 {
			return c.miscounted(args, "usage.pattern_and_answer")
		}
		chosen, formatErr := format()
		request, err := checkRequest(p, args, kind)
		if err = cmp.Or(formatErr, err); err != nil {
			return err
		}
		result, err := check.Mark(p.notation(orUsual(request.Convention)), request)
		if err != nil {
			return err
		}
		if chosen == render.JSON {
			err = result.WriteJSON(p)
		} else {
			err = result.WriteText(p, pageWidth())
		}
		if !result.IsRight() {
			return cmp.Or(err, errWrongAnswer)
		}
		return err
	})
	format = formatFlag(c, render.Text, render.JSON)
	c.conventionFlag()
	c.choiceFlag(&kind, "kind", "kind", input.Names(check.Kinds()))
	return c.withExamples("check abaabc 0 1 1 2 2 3", "check abaabc -1,0,0,1,1,2", "check abaabc 010213 --convention one-based --kind nextval",
		`check aabaab "shift: 1 2 1 4 5 4"`, `check ABABAC "A: 1 1 3 1 5 1" --kind dfa`)
}

func checkRequest(p *program, args []string, kind string) (request check.Request, err error) {
	for _, argument := range args {
		request.Words = append(request.Words, strings.TrimPrefix(argument, shield))
	}
	if request.Convention, err = p.namedConvention(); err == nil && kind != "" {
		request.Kind, err = chooseAmong("--kind", kind, check.Kinds())
	}
	return request, err
}
