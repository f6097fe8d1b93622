package explain

import (
	"strconv"
	"strings"
	"time"

	"kmpviz/internal/judge/process"
	"kmpviz/internal/locale"
	"kmpviz/internal/report/document"
)

// How much of a program's standard error is shown. Go and Java give the cause
// before the stack, so there must be room for both.
const (
	mostLines  = 24
	widestLine = 200
)

// writeUnfinished is for a program that crashed or had to be stopped.
func (r Report) writeUnfinished(out document.Writer) {
	n, f := r.Reader, r.Failure
	named, more := r.subject()
	facts := locale.Args{"case": named, "limit": seconds(f.Limit), "status": strconv.Itoa(f.Run.Status), "signal": f.Run.Signal, "mib": strconv.Itoa(len(f.Run.Stdout) >> 20)}
	id := "ended.status"
	switch {
	case f.Run.Ending == process.TimedOut:
		id = "ended.timeout"
	case f.Run.Ending == process.Flooded:
		id = "ended.flood"
	case f.Run.Signal != "":
		id = "ended.signal"
	}
	out.Paragraph(n.Sentences(n.Say(id, facts), more))
	if len(f.Text) <= longestShown {
		r.writeLines(out, "ended.input", r.Template.Fill(f.Case))
	}
	if f.Run.Ending == process.TimedOut { // it may only be waiting for a key
		r.writeLines(out, "ended.stdout", f.Run.Stdout)
	}
	r.writeLines(out, "ended.stderr", f.Run.Stderr)
	if f.Run.Ending == process.TimedOut && len(f.Pattern) > 1 && len(f.Text) <= longestShown {
		out.Paragraph(n.Word("ended.hang"))
	}
	if f.Run.Ending == process.Crashed && f.Run.Signal == "" && strings.TrimSpace(f.Run.Stderr) == "" {
		out.Paragraph(n.Word("ended.silent"))
	}
}

// writeLines writes the last lines of what a program read or wrote, if there are any.
func (r Report) writeLines(out document.Writer, heading, text string) {
	if strings.TrimSpace(text) == "" {
		return
	}
	lines := strings.Split(strings.TrimRight(text, " \t\r\n"), "\n")
	lines = lines[max(len(lines)-mostLines, 0):]
	out.Heading(r.Reader.Word(heading))
	var rows [][]string
	for _, line := range lines {
		rows = append(rows, []string{strings.TrimRight("    "+asText(r.Reader, strings.TrimSuffix(line, "\r"), widestLine), " ")})
	}
	out.Table(document.TableOf(document.Grid, rows...)) // which, unlike a paragraph, isn't wrapped
}

func seconds(d time.Duration) string {
	return strconv.FormatFloat(float64(d.Milliseconds())/1000, 'f', -1, 64)
}
