package dialog

import (
	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/screen"
)

// jobs are what can be done only on the command line, each with the message that says what it is.
var jobs = []struct{ id, command string }{
	{"jobs.judge", "kmpviz judge kmp.py"},
	{"jobs.code", "kmpviz code --blank -o kmp.py"},
	{"jobs.worksheet", "kmpviz worksheet -o sheet.html"},
	{"jobs.export", "kmpviz export --example dna -o dna.gif"},
	{"jobs.compare", "kmpviz compare --example dna -o dna.csv"},
	{"jobs.help", "kmpviz --help"},
}

// DrawJobs lists them for a page of help. Each command has a line to itself, so that it can be copied.
func DrawJobs(d screen.Display) canvas.Block {
	const commandColumn = 3

	block := d.Prose(canvas.Strong, d.Word("jobs.title"))
	for _, job := range jobs {
		block = append(block, d.Prose(canvas.Quiet, d.Word(job.id))...)
		block = append(block, canvas.Block{canvas.Text(canvas.Plain, job.command)}.Indent(commandColumn)...)
	}
	return block
}
