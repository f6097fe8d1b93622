package quizscreen

import (
	"slices"

	"kmpviz/algo/exercise"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/practice/skill"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/screen"
)

// An overview is the list of kinds, after an entry that lets the program pick among them.
type overview struct {
	settings *tui.Settings
	kinds    []exercise.Kind // by entry; the first is None
	score    *quiz.Score     // of the round that has just ended, or nil
}

func newOverview(settings *tui.Settings, score *quiz.Score) tui.Screen {
	o := overview{settings, slices.Insert(quiz.KindsToLearn(), 0, exercise.None), score}

	list := dialog.NewList(settings.Display(), dialog.Menu{
		Title:       o.title,
		Count:       len(o.kinds),
		Entry:       o.entry,
		Headings:    o.headings,
		Preview:     drawRule,
		PreviewRows: 4,
	})
	return dialog.NewScreen(settings, list, o.act)
}

func drawRule(d screen.Display, _ int) canvas.Block {
	return d.Prose(canvas.Quiet, d.Word("practice.rule"))
}

func (o overview) act(result dialog.Result) tui.Request {
	chosen, isChosen := result.(dialog.Chose)
	if !isChosen {
		return tui.GoHome{}
	}

	set := newRound()
	if kind := o.kinds[chosen.Index]; kind != exercise.None {
		set.Kinds = []exercise.Kind{kind}
	}
	return tui.Show{Screen: Practice(o.settings, set)}
}

func (o overview) title(d screen.Display) string {
	if o.score == nil {
		return d.Word("home.practise")
	}
	return d.Say("practice.round_over", locale.Args{"score": o.score.String()})
}

func (o overview) headings(d screen.Display, k int) []screen.MenuRow {
	if o.kinds[k] == exercise.None {
		return nil
	}
	return []screen.MenuRow{{}, {Name: d.Word("practice.one_kind")}}
}

var standingRoles = map[skill.Standing]canvas.Role{
	skill.New:   canvas.Quiet,
	skill.Shaky: canvas.Mismatched,
	skill.Solid: canvas.Matched,
}

func (o overview) entry(d screen.Display, k int) screen.MenuRow {
	kind := o.kinds[k]
	if kind == exercise.None {
		return screen.MenuRow{Name: d.Word("practice.start"), Detail: d.Word("practice.picked")}
	}

	s := o.settings.Memory.Skills()[kind]
	dots := canvas.Repeat(d.Glyphs.Knob, s.Level) + canvas.Repeat(d.Glyphs.Ring, skill.TopLevel-s.Level)
	detail := dots + "  " + d.Word("standing."+s.Standing().String())
	if !quiz.IsUsual(kind, o.settings.Convention) {
		detail += d.Word("practice.if_chosen")
	}

	role := standingRoles[s.Standing()]
	return screen.MenuRow{Name: quiz.KindLabel(d.Printer, kind), Detail: detail, DetailRole: role}
}
