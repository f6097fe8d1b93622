package fasta

import (
	"io"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"
)

var lineOfLetters = regexp.MustCompile(`^[A-Za-z*-]*$`)

// byDefinition holds the whole file, and returns nil if that isn't FASTA.
func byDefinition(file string) (records []string) {
	for line := range strings.FieldsFuncSeq(file, func(r rune) bool { return r == '\n' || r == '\r' }) {
		switch line = strings.Trim(line, " \t\f\v\x1a"); {
		case line == "":
		case line[0] == '>':
			records = append(records, "")
		case records == nil || !lineOfLetters.MatchString(line):
			return nil
		default:
			records[len(records)-1] += line
		}
	}
	return records
}

// FuzzScan holds that streaming, a byte at a time, agrees with the definition.
func FuzzScan(f *testing.F) {
	for _, seed := range []string{">a\nAC\nGT", "\n>a b\r\nAC \r\n\r\n>b\r>c\rG-*", "AC\n>a", ">a\nA C", ">a\nAC>b\nG", ">", ""} {
		f.Add(seed, uint8(len(seed)))
	}
	f.Fuzz(func(t *testing.T, file string, pick uint8) {
		open := func() io.Reader { return iotest.OneByteReader(strings.NewReader(file)) }
		want := byDefinition(file)
		index, err := Scan(open(), strconv.Itoa(1+int(pick)%max(len(want), 1)), false)
		if err != nil || index.IsFASTA() != (want != nil) || want != nil && index.Records != len(want) {
			t.Fatalf("%+v, %v; want %q", index, err, want)
		}
		if want == nil {
			return
		}
		record, err := index.Record()
		if err != nil {
			t.Fatal(err)
		}
		if got, err := io.ReadAll(index.Read(open(), record)); err != nil || string(got) != want[record.Number-1] || len(got) != record.Letters {
			t.Fatalf("%+v is %q, %v; want %q", record, got, err, want)
		}
	})
}
