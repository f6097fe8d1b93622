package quizscreen

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui/screen"
)

// drawTotal draws the end of a quiz: the score, how each kind went, and what to revisit.
func drawTotal(d screen.Display, session *quiz.Session) (body, foot canvas.Block) {
	var missed []string
	for _, kind := range session.ToRevisit() {
		missed = append(missed, quiz.KindLabel(d.Printer, kind))
	}

	advice := d.Word("quiz.flawless")
	enter := hint("Enter", "again")
	if len(missed) > 0 {
		advice = d.Say("quiz.revisit", locale.Args{"kinds": d.List(missed...)})
		enter = hint("Enter", "revisit")
	}

	foot = canvas.Block{d.Hints(enter, hint("q", "quit"))}
	body = screen.Spaced(d.Height-len(foot),
		d.Prose(canvas.Strong, d.Say("quiz.total", locale.Args{"score": session.Total.String()})),
		scoresByKind(d, session),
		d.Prose(canvas.Plain, advice),
	)
	return body, foot
}

// scoresByKind has a line for each kind that was asked, with a tick if all were right.
func scoresByKind(d screen.Display, session *quiz.Session) canvas.Block {
	var labels, scores canvas.Block
	for _, kind := range quiz.Kinds() {
		score := session.ByKind[kind]
		if score == nil {
			continue
		}

		label := canvas.Text(canvas.Matched, d.Glyphs.Tick)
		if !score.IsPerfect() {
			label = canvas.Text(canvas.Mismatched, d.Glyphs.Cross)
		}
		label.Put(2, canvas.Plain, quiz.KindLabel(d.Printer, kind))

		labels = append(labels, label)
		scores = append(scores, canvas.Text(canvas.Strong, score.String()))
	}
	return labels.Beside(labels.Width()+3, scores).Indent(1)
}
