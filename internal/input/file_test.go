package input

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

func fileOf(t *testing.T, data string) File {
	t.Helper()
	path := filepath.Join(t.TempDir(), "text")
	if err := os.WriteFile(path, []byte(data), 0o600); err != nil {
		t.Fatal(err)
	}
	return opening(path)
}

func opening(path string) File {
	return File{Name: "text", Open: func() (*os.File, error) { return os.Open(path) }}
}

// packed gives each piece a gzip member of its own, as bgzip does.
func packed(pieces ...string) string {
	var out strings.Builder
	for _, piece := range pieces {
		w := gzip.NewWriter(&out)
		_, _ = io.WriteString(w, piece) // into memory
		_ = w.Close()
	}
	return out.String()
}

// savings returns a file as editors and tools may write it again.
func savings(content string) (all []string) {
	for _, ending := range []string{"\n", "\r\n", "\r"} {
		spelt := strings.ReplaceAll(content, "\n", ending)
		utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(spelt)
		unmarked, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(spelt)
		gbk, _ := simplifiedchinese.GBK.NewEncoder().String(spelt)
		for _, saved := range []string{spelt, strings.TrimSuffix(spelt, ending), "\ufeff" + norm.NFD.String(spelt), utf16, unmarked, gbk} {
			all = append(all, saved, packed(saved[:3], saved[3:]))
		}
	}
	return all
}

func TestTheSameTextHoweverItIsSaved(t *testing.T) {
	const text = "模式串的前缀和后缀相同时，café 就不再比较。\n\n第二行"
	for _, saved := range savings(text + "\n") {
		if got, err := fileOf(t, saved).Text(t.Context(), Part{}); err != nil || got.Text.String() != text {
			t.Errorf("%q: %+v, %v", saved, got, err)
		}
	}
}

func TestTheSameSequenceHoweverItIsSaved(t *testing.T) {
	long := strings.Repeat("ACGTN", 15_000)
	for content, want := range map[string]string{
		">one 串\nACGTac\nGT*-\n": "ACGTacGT*-", "\n \n> one\n\nAC \t\n\n  GT\n\n\n": "ACGT", ">one " + long + "\n" + long + "\nC\n": long + "C",
	} {
		for _, saved := range savings(content) {
			got, err := fileOf(t, saved).Text(t.Context(), Part{})
			if err != nil || got.Text.String() != want || !strings.Contains(fmt.Sprint(got.Notices), `letters of record 1 of 1, "one"`) {
				t.Errorf("%.60q: %v, %v", saved, got.Notices, err)
			}
		}
	}
}

func TestWhichPartIsTheText(t *testing.T) {
	const several, untidy = ">10 x\nAC\n>empty\n>1\nGG\nT\n>b\nC\n>b\nT\n>last\nA", ">x\nACGTACGTAC GTAC\n;note\nG.T"
	for _, c := range []struct {
		content    string
		part       Part
		text, told string
	}{
		{several, Part{}, "", `6 records (1 "10", 2 "empty", 3 "1", 4 "b", 5 "b", ...). Choose one by name or number with --record`},
		{several, Part{Record: "1"}, "GGT", "record 3 of 6"},
		{several, Part{Record: "2"}, "", "the 0 letters"},
		{several, Part{Record: ">last"}, "A", "record 6 of 6"},
		{several, Part{Record: "５"}, "T", "record 5 of 6"},
		{several, Part{Record: "b"}, "", `several records are called "b"`},
		{several, Part{Record: "7"}, "", `there is no record "7"`},
		{several, Part{Format: PlainText}, several, ""},
		{several, Part{Format: PlainText, Record: "1"}, "", "--record does not apply"},
		{"ACGT", Part{Record: "1"}, "", "--record does not apply"},
		{"> quoted mail\nand a reply", Part{}, "> quoted mail\nand a reply", ""},
		{"AC\n>a\nGT", Part{}, "AC\n>a\nGT", ""},
		{untidy, Part{}, untidy, "since line 2 is not FASTA"},
		{untidy, Part{Format: FASTA}, "ACGTACGTACGTACG.T", "read as FASTA"},
		{"AC\nGT\n", Part{Format: FASTA}, "ACGT", "read as FASTA"},
		{">a\r\nAC\r\n61 GT", Part{Format: FASTA}, "", "line 3 is not FASTA"},
		{">\xb4\xae\nAC", Part{}, "AC", "read as FASTA"},
	} {
		got, err := fileOf(t, c.content).Text(t.Context(), c.part)
		text, told := "", err
		for _, notice := range got.Notices {
			told = errors.Join(told, notice)
		}
		if err == nil {
			text = got.Text.String()
		}
		if text != c.text || (told == nil) != (c.told == "") || told != nil && !strings.Contains(told.Error(), c.told) {
			t.Errorf("%q, %+v: got %q and %v", c.content, c.part, text, told)
		}
	}
}

func TestRefusals(t *testing.T) {
	huge := filepath.Join(t.TempDir(), "huge")
	if err := errors.Join(os.WriteFile(huge, nil, 0o600), os.Truncate(huge, MaxTextBytes+1)); err != nil {
		t.Fatal(err)
	}
	small := packed(">a\nACGT\n")
	for _, c := range []struct {
		file File
		want string
	}{
		{opening(filepath.Join(t.TempDir(), "none")), "text: there is no such file"},
		{opening(t.TempDir()), "folder"},
		{opening(huge), "64 MiB"},
		// The damage at its end is never reached.
		{fileOf(t, strings.Repeat(packed(strings.Repeat("A", 1<<20)), 66)+"damage"), "unpacks to more than the limit of 64 MiB"},
		{fileOf(t, small[:len(small)-9]), "cut short"},
		{fileOf(t, small[:5]), "cut short"},
		{fileOf(t, "\xb4\xae"), "--encoding"},
	} {
		if _, err := c.file.Text(t.Context(), Part{}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func pipe(t *testing.T) (File, *os.File) {
	t.Helper()
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = w.Close() })
	return File{Name: "pipe", Open: func() (*os.File, error) { return r, nil }}, w
}

func TestEndlessInputIsRefused(t *testing.T) {
	file, w := pipe(t)
	go func() {
		for err := error(nil); err == nil; {
			_, err = w.Write(bytes.Repeat([]byte("y\n"), 1<<15))
		}
	}()
	if _, err := file.Text(t.Context(), Part{}); err == nil || !strings.Contains(err.Error(), "64 MiB") {
		t.Errorf("got %v", err)
	}
}

func TestASilentPipeCanBeGivenUpOn(t *testing.T) {
	file, _ := pipe(t)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := file.Text(ctx, Part{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
