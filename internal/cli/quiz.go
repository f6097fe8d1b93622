package cli

import (
	"math/rand/v2"

	"github.com/spf13/cobra"

	"kmpviz/internal/input"
	"kmpviz/internal/practice/quiz"
	"kmpviz/model"
)

// quizCommand asks generated questions in the player.
type quizCommand struct {
	command
	questions *questionFlags
}

func newQuizCommand(p *program) *cobra.Command {
	c := &quizCommand{command: newCommand(p, "quiz")}
	c.questions = addQuestionFlags(c.command, quiz.UsualCount)
	c.addThemeFlag()

	c.setExamples(
		"quiz",
		"quiz --seed 7 --convention one-based",
		"quiz --kind nextval,max-shift --count 4",
	)
	return c.withAction(c.run)
}

func (c *quizCommand) run(args []string) error {
	if len(args) > 0 {
		return c.argumentCountError("usage.no_arguments", args)
	}
	set, err := c.questions.read()
	if err != nil {
		return err
	}

	return openPlayer(c.p, model.Options{
		Quiz:       &model.QuizOptions{Seed: set.Seed, Convention: set.Convention, Adapts: !c.isGiven("seed")},
		QuizKinds:  set.Kinds,
		QuizLength: set.Count,
	})
}

const (
	maxQuestions = 1000

	// randomSeedLimit keeps a seed that we choose short enough to note down.
	randomSeedLimit = 100_000
)

// questionFlags are the flags that choose the questions of a quiz or a worksheet.
type questionFlags struct {
	owner command
	kinds string
	count *numberFlag
	seed  uint64
}

func addQuestionFlags(c command, defaultCount int64) *questionFlags {
	flags := &questionFlags{owner: c}

	c.addChoiceFlagWithHelp(&flags.kinds, "kind", "flag.kinds", input.Names(quiz.Kinds()))
	flags.count = c.addNumberFlag("count", defaultCount, numberRange{1, maxQuestions})
	c.Flags().Uint64Var(&flags.seed, "seed", 0, c.flagHelp("seed"))
	c.addConventionFlag()

	return flags
}

func (f *questionFlags) read() (quiz.Set, error) {
	count, err := f.count.read()
	if err != nil {
		return quiz.Set{}, err
	}
	convention, err := f.owner.p.readConvention()
	if err != nil {
		return quiz.Set{}, err
	}

	set := quiz.Set{Seed: f.seed, Count: int(count), Convention: convention}
	if !f.owner.isGiven("seed") {
		set.Seed = rand.Uint64N(randomSeedLimit)
	}

	if f.owner.isGiven("kind") {
		set.Kinds, err = input.ChoicesByName(input.SplitList(f.kinds), quiz.Kinds())
	}
	return set, errorAbout("--kind", err)
}
