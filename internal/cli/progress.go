package cli

import (
	"fmt"
	"math"
	"os"
	"sync/atomic"
	"time"

	"github.com/charmbracelet/x/ansi"
)

const (
	meterDelay    = time.Second
	meterInterval = 200 * time.Millisecond
)

// A meter shows on a terminal that long work is going on. The zero value is idle.
type meter struct {
	share      atomic.Uint64 // the bits of a float64
	label      atomic.Pointer[string]
	quit, done chan struct{}
}

// start shows the label after a delay, and with it the share, once one is set.
func (m *meter) start(label string) (report func(share float64)) {
	m.stop()
	if !canDraw(os.Stderr) {
		return nil
	}
	m.share.Store(0)
	m.quit, m.done = make(chan struct{}), make(chan struct{})
	m.rename(label)
	go m.run()
	return func(share float64) { m.share.Store(math.Float64bits(share)) }
}

func (m *meter) rename(label string) { m.label.Store(&label) }

func (m *meter) run() {
	defer close(m.done)
	for wait := meterDelay; ; wait = meterInterval {
		select {
		case <-m.quit:
			if wait != meterDelay {
				fmt.Fprint(os.Stderr, "\r"+ansi.EraseEntireLine)
			}
			return
		case <-time.After(wait):
			line := *m.label.Load()
			if share := math.Float64frombits(m.share.Load()); share > 0 {
				line += fmt.Sprintf(" %d%%", int(100*share))
			}
			fmt.Fprint(os.Stderr, "\r"+ansi.EraseEntireLine+line)
		}
	}
}

func (m *meter) stop() {
	if m.quit != nil {
		close(m.quit)
		<-m.done
		m.quit = nil
	}
}

// Write is standard output for work that has a meter. On a terminal, output
// is progress enough, and would run into the meter's line.
func (p *program) Write(data []byte) (int, error) {
	if p.meter.quit != nil && isTerminal(os.Stdout) {
		p.meter.stop()
	}
	return os.Stdout.Write(data)
}
