package viewtest

import (
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/words/narrate"
)

// ReasonProblem says how the reason for a step fails to fit a width, or which of its messages
// is broken. It returns "" if all is well.
func ReasonProblem(narration narrate.Narration, width int) string {
	const mostLines = 3

	reasons := canvas.Wrap(canvas.Plain, narration.Why.Lead, width)
	if len(reasons) > mostLines {
		return "the reason doesn't fit: " + narration.Why.Lead
	}

	for k := range min(narration.Why.Count, 2) {
		reasons = append(reasons, canvas.Text(canvas.Plain, "  "+narration.Why.Case(k)))
	}
	if reasons.Width() > width || strings.Contains(reasons.String(), locale.Broken) {
		return "a reason is too wide or broken: " + reasons.String()
	}
	return ""
}
