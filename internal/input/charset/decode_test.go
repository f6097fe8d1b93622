package charset

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"kmpviz/algo"
	"kmpviz/internal/locale"
)

const (
	simplified  = "模式串的前缀和后缀相同时，我们就可以不再比较这些字符。\n第二行"
	traditional = "模式字串的前綴和後綴相同時，我們就可以不再比較這些字元。\n第二行"
)

func encode(t *testing.T, name, text string) []byte {
	t.Helper()

	data, err := mustBeNamed(name).codec.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(name, text, err)
	}
	return data
}

func sourceOf(data []byte) Source {
	return func() io.Reader { return bytes.NewReader(data) }
}

// read identifies and decodes a file. The notice is in English, or empty.
func read(data []byte, named Encoding, pattern string) (text, notice string, err error) {
	decoder, err := Identify(sourceOf(data), named, pattern)
	if err != nil {
		return "", "", err
	}
	if decoder.Notice != nil {
		notice = decoder.Notice.Error()
	}

	decoded, err := io.ReadAll(decoder.Decode(bytes.NewReader(data)))
	return string(decoded), notice, err
}

func TestAnEncodingErrorNamesItsLine(t *testing.T) {
	badBytes := []struct{ encoding, bad string }{
		{"utf-8", "\xff"},
		{"gb18030", "\xff"},
		{"big5", "\xff"},
		{"utf-16le", "\x00\xdc"}, // half a surrogate pair
		{"utf-32be", "\x00\x11\x00\x00"},
	}
	// The later lines lie many buffers into the file.
	lineNumbers := map[int]string{1: "1", 2: "2", 3: "3", 400: "400", 999: "999", 5001: "5,001"}
	random := rand.New(rand.NewPCG(1, 0))

	for _, c := range badBytes {
		for line, written := range lineNumbers {
			for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
				var before strings.Builder
				for range line - 1 {
					before.WriteString(strings.Repeat("模a", random.IntN(4)) + lineEnd)
				}
				before.WriteString(strings.Repeat("式", random.IntN(2)))

				data := encode(t, c.encoding, before.String())
				data = append(data, c.bad...)
				data = append(data, encode(t, c.encoding, "\n\nab\n")...)
				data = append(data, c.bad...)

				_, _, err := read(data, mustBeNamed(c.encoding), "")
				want := "line " + written + " is not valid " + c.encoding + "."
				if !strings.HasPrefix(fmt.Sprint(err), want) {
					t.Errorf("got %v, want %q", err, want)
				}
			}
		}
	}
}

func TestAGuessedEncodingIsCheckedBeyondItsSample(t *testing.T) {
	data := append(encode(t, "gbk", strings.Repeat(simplified, 500)), 0xff)

	_, _, err := read(data, Encoding{}, "")
	if !strings.HasPrefix(fmt.Sprint(err), "line 501 is not valid gb18030.") {
		t.Error(err)
	}
}

func TestAFileMayContainTheReplacementCharacter(t *testing.T) {
	const text = "a\ufffdb"

	for _, name := range []string{"utf-8", "utf-16le", "gb18030"} {
		if got, _, err := read(encode(t, name, text), mustBeNamed(name), ""); err != nil || got != text {
			t.Errorf("%s: %q, %v", name, got, err)
		}
	}

	if _, _, err := read([]byte(text+"\xff"), utf8Encoding, ""); err == nil {
		t.Error("a real replacement character hid a bad byte")
	}
}

func TestARealReplacementCharacterIsNotBlamed(t *testing.T) {
	for name, bad := range map[string]string{"utf-8": "\xff", "utf-16le": "\x00\xdc", "gb18030": "\xff"} {
		data := slices.Concat(encode(t, name, "\ufffd\nb\nc"), []byte(bad), encode(t, name, "\n\ufffd\n"))

		if _, _, err := read(data, mustBeNamed(name), ""); !strings.HasPrefix(fmt.Sprint(err), "line 3 ") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestCodePointsAreCounted(t *testing.T) {
	for _, text := range []string{"", "ACGT", "a\r\n\x01é模😀 and so on", strings.Repeat(simplified, 1000)} {
		for _, data := range [][]byte{[]byte(text), []byte("\ufeff" + text), encode(t, "utf-16le", "\ufeff"+text)} {
			decoder, err := Identify(sourceOf(data), Encoding{}, "")

			got := decoder.MaxCodePoints(sourceOf(data))
			if want := utf8.RuneCountInString(text); err != nil || got != want {
				t.Errorf("%.20q: got %d, %v; want %d", data, got, err, want)
			}
		}
	}
}

func TestDetectedUTF8IsNotGoneThroughAgain(t *testing.T) {
	decoder, err := Identify(sourceOf([]byte(simplified)), Encoding{}, "")
	if err != nil {
		t.Fatal(err)
	}

	decoder.MaxCodePoints(func() io.Reader {
		t.Error("the file was opened to count its code points")
		return strings.NewReader("")
	})
	if file := strings.NewReader(simplified); decoder.Decode(file) != file {
		t.Error("the file is decoded")
	}
}

// FuzzDecode checks that whatever is read is UTF-8, that with no notice and no
// byte-order mark it is the file's very bytes, and that text in UTF-8 isn't refused.
func FuzzDecode(f *testing.F) {
	for _, seed := range []string{
		"", simplified, "\xff\xfea\x00", "\xc4\xa3\xca\xbd", "caf\xe9 au lait", "a\x00b\x00",
		"\x1b[2J", "\x1b$BE75$\x1b(B",
	} {
		f.Add([]byte(seed), "模式")
	}

	f.Fuzz(func(t *testing.T, data []byte, pattern string) {
		text, notice, err := read(data, Encoding{}, pattern)
		if err != nil {
			isText := utf8.Valid(data) && !bytes.ContainsFunc(data, unicode.IsControl)
			if isText || strings.Contains(err.Error(), locale.Broken) {
				t.Fatalf("%q: %v", data, err)
			}
			return
		}

		_, hasBOM := encodingByBOM(bytes.NewReader(data))
		if !utf8.ValidString(text) || notice == "" && !hasBOM && text != string(data) {
			t.Fatalf("%q was read as %q: %s", data, text, notice)
		}

		streamed, err := algo.ReadText(strings.NewReader(text), 0)
		if err != nil || streamed.String() != algo.NewText(text).String() {
			t.Fatalf("%q splits differently when streamed", text)
		}
	})
}
