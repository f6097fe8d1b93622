package input

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"strings"
	"testing"
)

// gzipped gives each piece a gzip member of its own, as bgzip does.
func gzipped(pieces ...string) string {
	var out strings.Builder
	for _, piece := range pieces {
		writer := gzip.NewWriter(&out)
		_, _ = io.WriteString(writer, piece) // writing to memory can't fail
		_ = writer.Close()
	}
	return out.String()
}

func pipeWith(t *testing.T, data string) File {
	t.Helper()

	file, writer := pipe(t)
	go func() {
		_, _ = io.WriteString(writer, data) // the reader may stop early
		_ = writer.Close()
	}()
	return file
}

// digits returns a text in which a lost or repeated piece would show.
func digits(size int) string { return strings.Repeat("1234567", size/7+1)[:size] }

func TestEverySizeUpToTheLimitIsReadWhole(t *testing.T) {
	const limit = 1 << 20

	for _, size := range []int{0, 1, 64 << 10, 64<<10 + 1, 128<<10 - 1, 128 << 10, 128<<10 + 1, limit} {
		text := digits(size)
		files := map[string]File{
			"file": fileWith(t, text),
			"pipe": pipeWith(t, text),
			"gzip": fileWith(t, gzipped(text)),
		}

		for kind, file := range files {
			if got, _, err := file.Bytes(t.Context(), limit); err != nil || string(got) != text {
				t.Errorf("a %s of %d bytes gives %d, %v", kind, size, len(got), err)
			}
		}
	}
}

func TestOneByteOverTheLimitIsRefused(t *testing.T) {
	const limit = 2 << 20
	text := digits(limit + 1)

	for _, c := range []struct {
		file File
		want string
	}{
		{fileWith(t, text), "text: larger than the limit of 2 MiB"},
		{pipeWith(t, text), "pipe: larger than the limit of 2 MiB"},
		{fileWith(t, gzipped(text)), "text: it unpacks to more than the limit of 2 MiB"},
	} {
		if _, _, err := c.file.Bytes(t.Context(), limit); !mentions(err, c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestEndlessInputIsRefused(t *testing.T) {
	file, writer := pipe(t)
	go func() {
		lines := bytes.Repeat([]byte("y\n"), 1<<15)
		for {
			if _, err := writer.Write(lines); err != nil {
				return
			}
		}
	}()

	if _, err := file.Text(t.Context(), Selection{}); !mentions(err, "64 MiB") {
		t.Errorf("got %v", err)
	}
}

func TestAPartlyReadFileIsReadFromWhereItStands(t *testing.T) {
	for _, size := range []int{100, 100_000} {
		text := digits(size)
		opened, err := fileWith(t, text).Open()
		if err != nil {
			t.Fatal(err)
		}
		if _, err := opened.Seek(3, io.SeekStart); err != nil {
			t.Fatal(err)
		}

		file := File{Open: func() (*os.File, error) { return opened, nil }}
		if got, _, err := file.Bytes(t.Context(), 1<<20); err != nil || string(got) != text[3:] {
			t.Errorf("of %d bytes, got %d, %v", size, len(got), err)
		}
	}
}
