package input

import (
	"cmp"
	"io"
	"strconv"
	"unicode/utf8"

	"kmpviz/algo"
	"kmpviz/internal/input/charset"
	"kmpviz/internal/input/fasta"
	"kmpviz/internal/locale"
)

// A Format is what a text file holds.
type Format uint8

// The formats.
const (
	Guessed Format = iota
	PlainText
	FASTA
)

// Formats returns those that can be named.
func Formats() []Format { return []Format{PlainText, FASTA} }

func (f Format) String() string { return [...]string{"", "plain", "fasta"}[f] }

// A Part says what of a file is the text.
type Part struct {
	Format Format
	Record string // of FASTA: a name or a number
	// MayBeOld is set for a lesson's scene that could date from before FASTA was
	// read, and has to go on opening. If it HasSteps, they were counted in plain text.
	MayBeOld, HasSteps bool
}

// sequenceLike is how many letters make a file that isn't FASTA look meant to be.
const sequenceLike = 10

func (f File) contentsOf(s stored, part Part) (got Contents, err error) {
	how, encodingErr := charset.Identify(s.open, f.Encoding, f.Sought)
	decoded := func() io.Reader {
		if encodingErr != nil { // if it is FASTA, only a header can be in doubt
			return s.open()
		}
		return how.Decode(s.open())
	}
	index := &fasta.Index{}
	if part.Format != PlainText {
		if index, err = fasta.Scan(decoded(), part.Record, part.Format == FASTA); err != nil {
			return got, err
		}
		got.IsOrdinary = !index.IsFASTA()
	}
	if staysPlain := part.HasSteps || part.MayBeOld && index.Records > 1; index.IsFASTA() && !staysPlain {
		text, notice, err := recordOf(index, decoded())
		return Contents{Text: text, Notices: []*locale.Notice{how.Notice, notice}}, err
	}
	caution, err := whyPlain(index, part)
	if err = cmp.Or(encodingErr, err); err != nil {
		return got, err
	}
	if got.Text, err = algo.ReadText(decoded(), codePoints(decoded())); err != nil {
		return got, err
	}
	if n := got.Text.Len(); n > 0 && got.Text.At(n-1) == "\n" { // a final line break isn't part of the text
		got.Text = got.Text.Slice(0, n-1)
	}
	got.Notices = []*locale.Notice{how.Notice, caution}
	return got, nil
}

// codePoints bounds a text's characters more closely than its size does. Room
// set aside for three times as many is sometimes cleared, and then takes memory.
// An error is left for the reading that follows.
func codePoints(text io.Reader) (count int) {
	for chunk := make([]byte, 64<<10); ; {
		n, err := text.Read(chunk)
		if count += utf8.RuneCount(chunk[:n]); err != nil {
			return count
		}
	}
}

func recordOf(index *fasta.Index, file io.Reader) (*algo.Text, *locale.Notice, error) {
	record, err := index.Record()
	if err != nil {
		return nil, nil, err
	}
	text, err := algo.ReadText(index.Read(file, record), record.Letters)
	return text, locale.Notify("fasta.notice", locale.Args{
		"name": record.Brief(), "k": strconv.Itoa(record.Number), "n": locale.Grouped(index.Records), "letters": locale.Grouped(record.Letters),
	}), err
}

// whyPlain explains why a file is not read as FASTA, if anyone might expect it to be.
func whyPlain(index *fasta.Index, part Part) (caution *locale.Notice, err error) {
	facts := locale.Args{"line": locale.Grouped(max(index.BadLine, 1))}
	switch {
	case index.IsFASTA():
		return locale.Notify("fasta.kept_plain", nil), nil
	case part.Format == FASTA || part.Record != "" && index.Records > 0:
		return nil, locale.Fail("fasta.malformed", facts)
	case part.Record != "":
		return nil, locale.Fail("fasta.idle_record", nil)
	case index.Letters >= sequenceLike:
		return locale.Notify("fasta.nearly", facts), nil
	default:
		return nil, nil
	}
}
