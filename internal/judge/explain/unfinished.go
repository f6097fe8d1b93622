package explain

import (
	"strconv"
	"strings"
	"time"

	"kmpviz/internal/judge"
	"kmpviz/internal/judge/process"
	"kmpviz/internal/locale"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// How much of a program's standard error is shown. Go and Java give the cause
// before the stack, so there must be room for both.
const (
	mostLines  = 24
	widestLine = 200
)

const mebibyte = 1 << 20

// writeUnfinished is for a program that crashed or had to be stopped.
func (r Report) writeUnfinished(out document.Writer) {
	n := r.Reader
	failure := r.Failure
	run := failure.Run
	name, note := r.nameCase()
	out.Paragraph(n.Sentences(describeEnding(n, failure, name), note))

	if isShort(failure.Text) {
		r.writeLastLines(out, "ended.input", r.Template.Fill(failure.Case))
	}
	if run.Ending == process.TimedOut { // its output may show that it is only waiting for a key
		r.writeLastLines(out, "ended.stdout", run.Stdout)
	}
	r.writeLastLines(out, "ended.stderr", run.Stderr)

	// A bad fallback is an unlikely cause if a single letter is enough to hang, or only a long text is.
	if run.Ending == process.TimedOut && len(failure.Pattern) > 1 && isShort(failure.Text) {
		out.Paragraph(n.Word("ended.hang"))
	}
	if run.Ending == process.Crashed && run.Signal == "" && strings.TrimSpace(run.Stderr) == "" {
		out.Paragraph(n.Word("ended.silent"))
	}
}

func describeEnding(n notation.Notation, failure *judge.Failure, caseName string) string {
	run := failure.Run
	switch {
	case run.Ending == process.TimedOut:
		return n.Say("ended.timeout", locale.Args{"case": caseName, "limit": seconds(failure.Timeout)})
	case run.Ending == process.Flooded:
		return n.Say("ended.flood", locale.Args{"case": caseName, "mib": strconv.Itoa(len(run.Stdout) / mebibyte)})
	case run.Signal != "":
		return n.Say("ended.signal", locale.Args{"case": caseName, "signal": run.Signal})
	default:
		return n.Say("ended.status", locale.Args{"case": caseName, "status": strconv.Itoa(run.Status)})
	}
}

// writeLastLines writes the end of what a program read or wrote, under a heading, unless that is blank.
func (r Report) writeLastLines(out document.Writer, headingID, text string) {
	if strings.TrimSpace(text) == "" {
		return
	}

	lines := strings.Split(strings.TrimRight(text, " \t\r\n"), "\n")
	var rows [][]string
	for _, line := range lines[max(len(lines)-mostLines, 0):] {
		indented := "    " + safeLine(r.Reader, strings.TrimSuffix(line, "\r"), widestLine)
		rows = append(rows, []string{strings.TrimRight(indented, " ")})
	}

	// The lines go in a table, because a paragraph would be wrapped.
	out.Heading(r.Reader.Word(headingID))
	out.Table(document.TableOf(document.Grid, rows...))
}

// seconds writes a time to the millisecond, without trailing zeros.
func seconds(d time.Duration) string {
	return strconv.FormatFloat(float64(d.Milliseconds())/1000, 'f', -1, 64)
}
