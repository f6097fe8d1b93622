//go:build unix

package tty

import (
	"bytes"
	"errors"
	"io"
	"os"
	"regexp"
	"time"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

const (
	longestSequence = 32
	// The rest of a key that was cut in transit comes within this time, or never.
	patience = 100 * time.Millisecond
)

// Keys returns where a program's keys come from: the terminal, even if standard
// input is something else. gone is called if that goes away.
func Keys(gone func()) (option tea.ProgramOption, release func(), err error) {
	if term.IsTerminal(int(os.Stdin.Fd())) {
		return tea.WithInput(keyboard{os.Stdin, gone}), func() {}, nil
	}
	file, err := os.Open("/dev/tty")
	return tea.WithInput(keyboard{file, gone}), func() { _ = file.Close() }, err // only read
}

// A keyboard's reads end between keys. Bubble Tea assumes so of a short read,
// and misreads what a full one cuts. It would also sit through the end of input.
type keyboard struct {
	*os.File
	gone func()
}

// Read holds nothing back, since Bubble Tea calls it only when the file has more.
func (k keyboard) Read(buffer []byte) (int, error) {
	n, err := k.File.Read(buffer[:len(buffer)-longestSequence])
	for err == nil && n < len(buffer)-1 && isCutShort(buffer[:n]) && k.hasMore(buffer[:n]) {
		var more int
		more, err = k.File.Read(buffer[n : n+1])
		n += more
	}
	if errors.Is(err, io.EOF) {
		k.gone()
	}
	return n, err
}

func (k keyboard) hasMore(read []byte) bool {
	timeout := unix.NsecToTimeval(patience.Nanoseconds())
	if string(read) == "\x1b" { // most likely the Esc key, which shouldn't wait
		timeout = unix.Timeval{}
	}
	for {
		var ready unix.FdSet // select, since macOS can't poll a terminal
		ready.Set(int(k.Fd()))
		if count, err := unix.Select(int(k.Fd())+1, &ready, nil, nil, &timeout); !errors.Is(err, unix.EINTR) {
			return count > 0
		}
	}
}

var (
	unfinished = regexp.MustCompile(`^\x1b(O|\[\[|\[[0-?]*)?$`)
	oldMouse   = []byte("\x1b[M") // and then three raw bytes
)

// isCutShort reports whether input ends within an escape sequence or a character.
func isCutShort(input []byte) bool {
	if at := bytes.LastIndexByte(input, '\x1b'); at >= 0 {
		if sequence := input[at:]; bytes.HasPrefix(sequence, oldMouse) && len(sequence) <= len(oldMouse)+3 {
			return len(sequence) < len(oldMouse)+3
		} else if unfinished.Match(sequence) {
			return true
		}
	}
	for at := len(input) - 1; at >= max(len(input)-utf8.UTFMax, 0); at-- {
		if utf8.RuneStart(input[at]) {
			return !utf8.FullRune(input[at:])
		}
	}
	return false
}
