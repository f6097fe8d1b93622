// Package charset reads text in the encodings that people save it in. Where a
// file doesn't say which, it makes a guess and calls it one, or refuses.
package charset

import (
	"cmp"
	"regexp"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// An Encoding is a way of saving text. The zero value asks for detection.
type Encoding struct {
	name  string
	codec encoding.Encoding
	bom   string
}

var (
	utf8Encoding = Encoding{"utf-8", unicode.UTF8, "\xef\xbb\xbf"}
	utf16LE      = Encoding{"utf-16le", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "\xff\xfe"}
	utf16BE      = Encoding{"utf-16be", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "\xfe\xff"}
	utf32LE      = Encoding{"utf-32le", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), "\xff\xfe\x00\x00"}
	utf32BE      = Encoding{"utf-32be", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), "\x00\x00\xfe\xff"}
	gb18030      = Encoding{name: "gb18030", codec: fullGB18030{}}

	// UTF-32LE's mark begins with UTF-16LE's, so it is tried first.
	marked = []Encoding{utf8Encoding, utf32LE, utf32BE, utf16LE, utf16BE}
)

// Names returns the encodings most worth suggesting.
func Names() []string {
	return []string{"utf-8", "utf-16le", "utf-16be", "gbk", "gb18030", "big5", "shift_jis", "euc-kr", "windows-1252"}
}

var (
	codePage = regexp.MustCompile(`^(?:cp|ms|windows)[-_]?(9\d\d|\d{5})$`)
	// aliases has names from Windows and Python that a browser doesn't know.
	aliases = map[string]string{
		"932": "shift_jis", "936": "gb18030", "949": "euc-kr", "950": "big5", "54936": "gb18030", "65001": "utf-8",
		"utf-8-sig": "utf-8", "latin-1": "latin1", "cp874": "windows-874", "mac-roman": "macintosh", "iso2022-jp": "iso-2022-jp",
		"cp437": "ibm437", "cp850": "ibm850", "hz": "hz-gb-2312",
	}
	beyondBrowsers = map[string]encoding.Encoding{"ibm437": charmap.CodePage437, "ibm850": charmap.CodePage850, "hz-gb-2312": simplifiedchinese.HZGB2312}
)

// Named finds an encoding by any name that a browser knows it by, and some more.
func Named(name string) (Encoding, bool) {
	name = codePage.ReplaceAllString(strings.ToLower(name), "$1")
	for _, spelling := range []string{name, strings.ReplaceAll(name, "_", "-")} {
		spelling = cmp.Or(aliases[spelling], spelling)
		codec := beyondBrowsers[spelling]
		if known, err := htmlindex.Get(spelling); err == nil && codec == nil {
			codec = known
			spelling, _ = htmlindex.Name(codec)
		}
		// GB18030 reads all of GBK, and files called GBK are often really that.
		for _, e := range append(marked, gb18030) {
			if e.name == spelling || e == gb18030 && spelling == "gbk" {
				return e, true
			}
		}
		if codec != nil && codec != encoding.Replacement {
			return Encoding{name: spelling, codec: codec}, true
		}
	}
	return Encoding{}, false
}

func mustName(name string) Encoding {
	e, ok := Named(name)
	if !ok {
		panic("no encoding " + name) // tests rule this out
	}
	return e
}

func (e Encoding) String() string { return e.name }

func (e Encoding) isUnicode() bool { return e.bom != "" }

// decodeSample decodes bytes that may be cut off in mid-character.
func (e Encoding) decodeSample(sample []byte, whole bool) string {
	out := make([]byte, 3*len(sample)+4)
	n, _, _ := e.codec.NewDecoder().Transform(out, sample, whole) // bad bytes show as U+FFFD
	return string(out[:n])
}
