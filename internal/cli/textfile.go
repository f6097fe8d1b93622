package cli

import (
	"os"
	"runtime"
	"runtime/debug"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// idleFileFlag refuses a flag about --text-file, if that isn't given.
func (f flags) idleFileFlag() error {
	for _, flag := range [][2]string{{"--encoding", f.encoding}, {"--text-format", f.textFormat}, {"--record", f.record}} {
		if flag[1] != "" && f.textFile == "" {
			return locale.Fail("usage.idle_flag", locale.Args{"flag": flag[0]})
		}
	}
	return nil
}

// readText reads --text-file for a pattern, and passes on any notices about how.
func (p *program) readText(pattern *algo.Pattern) (*algo.Text, []error, error) {
	encoding, err := input.NamedEncoding(p.flags.encoding)
	err = about("--encoding", err)
	part := input.Part{Record: p.flags.record}
	if p.flags.textFormat != "" && err == nil {
		part.Format, err = chooseAmong("--text-format", p.flags.textFormat, input.Formats())
	}
	if err != nil {
		return nil, nil, err
	}
	file := input.File{Name: p.flags.textFile, Encoding: encoding, Sought: pattern.String(), Open: func() (*os.File, error) { return os.Open(p.flags.textFile) }}
	if file.Name == "-" {
		file.Name, file.Open = p.Word("usage.stdin"), func() (*os.File, error) { return os.Stdin, nil }
	}
	p.meter.start(p.Word("progress.reading"))
	if p.flags.textFile == "-" && isTerminal(os.Stdin) {
		p.meter.stop() // it would write over the typing
	}
	got, err := file.Text(p.ctx, part)
	p.meter.stop()
	limitGarbage()
	var notices []error
	for _, notice := range got.Notices {
		p.tell(notice)
		notices = append(notices, notice)
	}
	return got.Text, notices, err
}

// tellNearMiss comes after a command's output, where it will be seen.
func (p *program) tellNearMiss(text *algo.Text, pattern *algo.Pattern) {
	if notice := input.NearMiss(p.ctx, text, pattern); notice != nil {
		p.tell(notice)
	}
}

// limitGarbage keeps the collector from letting garbage grow as large as the
// text, which is its habit and would double the peak.
func limitGarbage() {
	const allowance = 8 << 20
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	if memory.HeapAlloc > allowance {
		debug.SetGCPercent(max(int(100*allowance/memory.HeapAlloc), 2)) // under 100
		runtime.GC()
	}
}
