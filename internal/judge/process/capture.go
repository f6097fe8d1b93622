package process

import (
	"io"
	"os"
	"strings"
)

// A pipe copies what a program writes. That of os/exec would wait for every
// child that has inherited it.
type pipe struct {
	in, out *os.File
	copied  chan struct{}
	to      io.Writer
}

func capture(to io.Writer) (*pipe, error) {
	out, in, err := os.Pipe()
	if err != nil {
		return &pipe{}, err
	}
	copied := make(chan struct{})
	go func() {
		defer close(copied)
		_, _ = io.Copy(to, out) // it ends in an error when it is interrupted
	}()
	return &pipe{in, out, copied, to}, nil
}

// close takes what has been written so far. It may be called again.
func (p *pipe) close() {
	if p.in != nil {
		_ = p.in.Close()
		p.drain()
		_ = p.out.Close()
		p.in = nil
	}
}

// A head keeps the start of a stream, and tells when there is more.
type head struct {
	kept strings.Builder
	most int
	full chan struct{}
}

func newHead(most int) *head { return &head{most: most, full: make(chan struct{})} }

func (h *head) Write(data []byte) (int, error) {
	room := h.most - h.kept.Len()
	h.kept.Write(data[:min(room, len(data))])
	if len(data) > room && !h.isFull() {
		close(h.full)
	}
	return len(data), nil
}

func (h *head) isFull() bool {
	select {
	case <-h.full:
		return true
	default:
		return false
	}
}

const tailBytes = 4 << 10

// A tail keeps the end of a stream.
type tail struct{ kept []byte }

func (t *tail) Write(data []byte) (int, error) {
	t.kept = append(t.kept, data...)
	t.kept = t.kept[max(len(t.kept)-tailBytes, 0):]
	return len(data), nil
}
