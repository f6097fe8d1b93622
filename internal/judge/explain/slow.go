package explain

import (
	"strconv"
	"time"

	"kmpviz/internal/judge/bugs"
	"kmpviz/internal/locale"
	"kmpviz/internal/report/document"
)

func (r Report) writeSlow(out document.Writer) {
	n, slow := r.Reader, r.Failure.Slowness
	named, more := r.subject()
	out.Paragraph(n.Sentences(n.Say("slow.steep", locale.Args{"case": named}), more))
	fixed := func(d time.Duration) string { return strconv.FormatFloat(d.Seconds(), 'f', 3, 64) }
	rows := [][]string{{n.Word("slow.input"), n.Word("slow.seconds")}, {n.Word("slow.this"), fixed(slow.Time)}, {n.Word("slow.quarter"), fixed(slow.Quarter)}}
	if r.Diagnosis == bugs.Quadratic {
		out.Table(document.TableOf(document.Figures, append(rows, []string{n.Word("slow.harmless"), fixed(slow.Harmless)})...))
		out.Paragraph(r.diagnosis())
		return
	}
	out.Table(document.TableOf(document.Figures, rows...))
	out.Paragraph(n.Word("slow.always"))
}
