package input

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"kmpviz/algo"
)

const (
	simplified  = "模式串的前缀和后缀相同时，我们就可以不再比较这些字符。\n第二行"
	traditional = "模式字串的前綴和後綴相同時，我們就可以不再比較這些字元。\n第二行"
	french      = "Où est le café ? L’élève a déjà trouvé le motif.\nVoilà"
)

func encode(t *testing.T, e Encoding, text string) []byte {
	t.Helper()
	data, err := e.codec.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func fileOf(t *testing.T, data []byte, e Encoding) File {
	t.Helper()
	path := filepath.Join(t.TempDir(), "text")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return File{"text", func() (*os.File, error) { return os.Open(path) }, e}
}

func TestTheSameTextHoweverItIsSaved(t *testing.T) {
	type saving struct {
		encoding Encoding
		bom      bool
		notice   string
	}
	unicodeWays := []saving{
		{utf8Encoding, false, ""}, {utf8Encoding, true, ""}, {utf16LE, true, ""}, {utf16BE, true, ""}, {utf32LE, true, ""},
		{utf16LE, false, "utf-16le"}, {utf16BE, false, "utf-16be"},
	}
	for text, legacy := range map[string]Encoding{simplified: gb18030, traditional: big5, french: windows1252} {
		for _, way := range append(unicodeWays, saving{legacy, false, legacy.name}) {
			spellings := []string{text, text + "\n", strings.ReplaceAll(text+"\n", "\n", "\r\n"), strings.ReplaceAll(text, "\n", "\r")}
			if way.encoding.bom != "" {
				spellings = append(spellings, norm.NFD.String(text))
			}
			for _, spelling := range spellings {
				data := encode(t, way.encoding, spelling)
				if way.bom {
					data = append([]byte(way.encoding.bom), data...)
				}
				got, notice, err := fileOf(t, data, Encoding{}).Text(t.Context())
				if err != nil || got.String() != text {
					t.Errorf("%s of %q: got %v, %v", way.encoding, spelling, got, err)
				}
				if (notice == nil) != (way.notice == "") || notice != nil && !strings.Contains(notice.Error(), way.notice) {
					t.Errorf("%s of %q: notice %v", way.encoding, spelling, notice)
				}
			}
		}
	}
}

func TestALegacyFileIsToldFarFromItsStart(t *testing.T) {
	text := strings.Repeat("plain ASCII. ", 20_000) + simplified
	if got, notice, err := fileOf(t, encode(t, gb18030, text), Encoding{}).Text(t.Context()); err != nil || notice == nil || got.String() != text {
		t.Errorf("notice %v, error %v", notice, err)
	}
}

func TestGB18030HasItsUserDefinedAreas(t *testing.T) {
	const rare, read = "\xaa\xa1\xaf\xfe\xf8\xa1\xfe\xfe\xa1\x40\xa1\x80\xa7\xa0", "\ue000\ue233\ue234\ue4c5\ue4c6\ue505\ue765"
	text := strings.Repeat(simplified, 2) + "😀"
	data := bytes.Repeat(append(encode(t, gb18030, text), rare...), 500)
	named, _ := NamedEncoding("GB18030")
	for _, e := range []Encoding{{}, named} {
		if got, _, err := fileOf(t, data, e).Text(t.Context()); err != nil || got.String() != strings.Repeat(text+read, 500) {
			t.Errorf("%q: %v", e, err)
		}
	}
}

func TestGBKThatIsAlsoUTF8IsNotReadSilently(t *testing.T) {
	if _, notice, err := fileOf(t, encode(t, gb18030, "模式"), Encoding{}).Text(t.Context()); err != nil || notice == nil || !strings.Contains(notice.Error(), "--encoding gbk") {
		t.Errorf("notice %v, error %v", notice, err)
	}
}

func TestANamedEncodingSettlesDoubt(t *testing.T) {
	for name, text := range map[string]string{"GBK": "模式", "cp950": "串", "latin1": "é", "koi8-r": "Привет", "utf-16be": "ab"} {
		e, err := NamedEncoding(name)
		if err != nil {
			t.Fatal(err)
		}
		if got, notice, err := fileOf(t, encode(t, e, text), e).Text(t.Context()); err != nil || notice != nil || got.String() != text {
			t.Errorf("%s: got %v, %v, %v", name, got, notice, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	koi8, _ := NamedEncoding("koi8-r")
	opening := func(path string) File {
		return File{Name: "text", Open: func() (*os.File, error) { return os.Open(path) }}
	}
	huge := filepath.Join(t.TempDir(), "huge")
	if err := errors.Join(os.WriteFile(huge, nil, 0o600), os.Truncate(huge, MaxTextBytes+1)); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		file File
		want string
	}{
		{opening(filepath.Join(t.TempDir(), "none")), "text: there is no such file"},
		{opening(t.TempDir()), "folder"},
		{opening(huge), "64 MiB"},
		{fileOf(t, []byte("\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x00\x08\x06"), Encoding{}), "binary"},
		{fileOf(t, []byte(simplified+"\xff"), Encoding{}), "looks like UTF-8"},
		{fileOf(t, encode(t, gb18030, "串"), Encoding{}), "gb18030 or big5. Say which with --encoding"},
		{fileOf(t, encode(t, koi8, "Съешь же ещё этих мягких французских булок"), Encoding{}), "--encoding"},
		{fileOf(t, []byte("a\nb\xff"), utf8Encoding), "line 2 is not valid utf-8"},
		{fileOf(t, []byte("\xff\xfea\x00b"), Encoding{}), "not valid utf-16le"},
	} {
		if _, _, err := c.file.Text(t.Context()); err == nil || !strings.Contains(err.Error(), c.want) {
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
	if _, _, err := file.Text(t.Context()); err == nil || !strings.Contains(err.Error(), "64 MiB") {
		t.Errorf("got %v", err)
	}
}

func TestASilentPipeCanBeGivenUpOn(t *testing.T) {
	file, _ := pipe(t)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, _, err := file.Text(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// FuzzDecode holds that whatever is read is UTF-8, and that with no notice and
// no byte-order mark it is the file's very bytes.
func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"", simplified, french, "\xff\xfea\x00", "\xc4\xa3\xca\xbd", "caf\xe9 au lait", "a\x00b\x00", "\x1b[2J"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		r, how, err := decode(t.Context(), io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))), Encoding{})
		if err != nil {
			return
		}
		decoded, err := io.ReadAll(r)
		if err != nil {
			return
		}
		hasMark := how.bom != "" && bytes.HasPrefix(data, []byte(how.bom))
		if !utf8.Valid(decoded) || how.noticeID == "" && !hasMark && !bytes.Equal(decoded, data) {
			t.Fatalf("%q was read as %s: %q", data, how.name, decoded)
		}
		if text, err := algo.ReadText(bytes.NewReader(decoded), 0); err != nil || text.String() != algo.NewText(string(decoded)).String() {
			t.Fatalf("%q splits differently when streamed", decoded)
		}
	})
}
