// Package fasta takes one record's letters out of a FASTA file. It goes through
// the file twice, to find the record and then to read it, and holds neither time.
package fasta

import (
	"errors"
	"io"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"kmpviz/internal/locale"
)

// listed is how many records a refusal names.
const listed = 5

// A Record is a header and the letters after it.
type Record struct {
	Number  int // from 1
	Name    string
	Letters int
}

// An Index is what a pass through a file shows.
type Index struct {
	Records int
	// BadLine is the first line that isn't FASTA, or 0. The index stops there.
	BadLine int64
	Letters int // in all the records

	isLenient        bool
	wanted           string
	first            []Record
	numbered, called Record // those that the wanted word may mean
	namesakes        int
}

// Scan indexes UTF-8, looking out for a record's name or number. If it is known
// to be FASTA, it may also have comments, spaces, dots and no header.
func Scan(r io.Reader, wanted string, isKnown bool) (*Index, error) {
	x := &Index{isLenient: isKnown, wanted: strings.TrimPrefix(wanted, ">")}
	var current Record
	for s := newScanner(r, isKnown); ; {
		switch p, err := s.next(); {
		case errors.Is(err, io.EOF):
			x.add(current)
			return x, nil
		case errors.Is(err, errMalformed), p.letters != nil && x.Records == 0 && !isKnown:
			x.BadLine = s.line
			return x, nil
		case err != nil:
			return nil, err
		case p.letters == nil:
			x.add(current)
			x.Records++
			current = Record{Number: x.Records, Name: p.name}
		default:
			x.Records, x.Letters = max(x.Records, 1), x.Letters+len(p.letters)
			current.Number, current.Letters = x.Records, current.Letters+len(p.letters)
		}
	}
}

func (x *Index) add(r Record) {
	if r.Number == 0 {
		return
	}
	if len(x.first) < listed {
		x.first = append(x.first, r)
	}
	if r.Name == x.wanted {
		x.called, x.namesakes = r, x.namesakes+1
	}
	if number, err := strconv.Atoi(norm.NFKC.String(x.wanted)); err == nil && number == r.Number {
		x.numbered = r
	}
}

// IsFASTA reports whether the whole file is.
func (x *Index) IsFASTA() bool { return x.Records > 0 && x.BadLine == 0 }

// Record returns the one that was wanted, or the only one. A name outranks a
// number, since chromosomes are called 1, 10, 11 and so on.
func (x *Index) Record() (Record, error) {
	var names []string
	for _, r := range x.first {
		names = append(names, strconv.Itoa(r.Number)+" "+r.Brief())
	}
	if x.Records > listed {
		names = append(names, "...")
	}
	facts := locale.Args{"n": locale.Grouped(x.Records), "names": strings.Join(names, ", "), "wanted": x.wanted}
	switch {
	case x.wanted == "" && x.Records == 1:
		return x.first[0], nil
	case x.wanted == "":
		return Record{}, locale.Fail("fasta.several", facts)
	case x.namesakes == 1:
		return x.called, nil
	case x.numbered.Number > 0:
		return x.numbered, nil
	case x.namesakes > 1:
		return Record{}, locale.Fail("fasta.namesakes", facts)
	default:
		return Record{}, locale.Fail("fasta.no_record", facts)
	}
}

// Brief quotes the name, or the start of a long one.
func (r Record) Brief() string {
	if name := []rune(r.Name); len(name) > 40 {
		return `"` + string(name[:37]) + `..."`
	}
	return `"` + r.Name + `"`
}

// Read returns a record's letters, given the file again from its start.
func (x *Index) Read(r io.Reader, record Record) io.Reader {
	return &reader{scanner: newScanner(r, x.isLenient), wanted: record.Number}
}

type reader struct {
	*scanner
	wanted, at int
	pending    []byte
}

func (r *reader) Read(buffer []byte) (int, error) {
	for len(r.pending) == 0 {
		p, err := r.next()
		if err != nil {
			return 0, err
		}
		if p.letters == nil || r.at == 0 {
			r.at++
		}
		if r.at > r.wanted {
			return 0, io.EOF
		} else if r.at == r.wanted {
			r.pending = p.letters
		}
	}
	n := copy(buffer, r.pending)
	r.pending = r.pending[n:]
	return n, nil
}
