package cli

import (
	"os"
	"runtime"
	"runtime/debug"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// standardStream is the file name that stands for standard input or output.
const standardStream = "-"

// checkFileFlags refuses a flag that says how to read --text-file, if there is no such file.
func (f sharedFlags) checkFileFlags() error {
	refuse := func(flag string) error { return locale.Fail("usage.idle_flag", locale.Args{"flag": flag}) }

	switch {
	case f.textFile != "":
		return nil
	case f.encoding != "":
		return refuse("--encoding")
	case f.textFormat != "":
		return refuse("--text-format")
	case f.record != "":
		return refuse("--record")
	default:
		return nil
	}
}

// readTextFile reads --text-file, and prints any notices about how it was read.
// The pattern helps to tell the file's encoding.
func (p *program) readTextFile(pattern *algo.Pattern) (input.Contents, error) {
	file, err := p.describeTextFile(pattern)
	if err != nil {
		return input.Contents{}, err
	}
	part, err := p.flags.textPart()
	if err != nil {
		return input.Contents{}, err
	}

	// The progress line would write over a text that is being typed.
	isTyped := p.flags.textFile == standardStream && isTerminal(p.stdin)
	if !isTyped {
		p.progress.start(p.Word("progress.reading"))
	}
	contents, err := file.Text(p.ctx, part)
	p.progress.stop()
	limitGarbage()

	for _, notice := range contents.Notices {
		p.printMessage(notice)
	}
	return contents, err
}

func (p *program) describeTextFile(pattern *algo.Pattern) (input.File, error) {
	encoding, err := input.NamedEncoding(p.flags.encoding)
	if err != nil {
		return input.File{}, errorAbout("--encoding", err)
	}

	file := input.FileAt(p.flags.textFile)
	if p.flags.textFile == standardStream {
		file = p.standardInput()
	}

	file.Encoding = encoding
	file.Pattern = pattern.String()
	return file, nil
}

func (p *program) standardInput() input.File {
	return input.File{Name: p.Word("usage.stdin"), Open: func() (*os.File, error) { return p.stdin, nil }}
}

// textPart returns the part of the file that the flags choose.
func (f sharedFlags) textPart() (input.Selection, error) {
	part := input.Selection{Record: f.record, Unit: f.unit()}
	if f.textFormat == "" {
		return part, nil
	}

	var err error
	part.Format, err = chooseAmong("--text-format", f.textFormat, input.Formats())
	return part, err
}

// limitGarbage is called once a text is in memory. By default the collector lets
// garbage grow as large as all that is live, which would double the peak.
func limitGarbage() {
	const (
		allowedBytes = 8 << 20
		minGCPercent = 2
	)

	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	if memory.HeapAlloc <= allowedBytes {
		return
	}

	percent := int(100 * allowedBytes / memory.HeapAlloc)
	debug.SetGCPercent(max(percent, minGCPercent))
	runtime.GC()
}
