package input

import (
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/traditionalchinese"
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
	big5         = Encoding{name: "big5", codec: traditionalchinese.Big5}
	windows1252  = Encoding{name: "windows-1252", codec: charmap.Windows1252}

	// UTF-32LE's mark begins with UTF-16LE's, so it is tried first.
	marked = []Encoding{utf8Encoding, utf32LE, utf32BE, utf16LE, utf16BE}
)

// EncodingNames returns the encodings most worth suggesting.
func EncodingNames() []string {
	return []string{"utf-8", "utf-16le", "utf-16be", "gbk", "gb18030", "big5", "windows-1252"}
}

// parseEncoding finds an encoding by any name that a browser knows it by.
func parseEncoding(name string) (Encoding, bool) {
	name = strings.ToLower(name)
	if codec, err := htmlindex.Get(name); err == nil {
		if name, err = htmlindex.Name(codec); err == nil && name != "replacement" && name != "gbk" && name != "gb18030" {
			for _, e := range marked {
				if e.name == name {
					return e, true
				}
			}
			return Encoding{name: name, codec: codec}, true
		}
	}
	// GB18030 reads all of GBK, and files called GBK are often really that.
	e, ok := map[string]Encoding{"gbk": gb18030, "gb18030": gb18030, "cp936": gb18030, "cp950": big5, "utf-32le": utf32LE, "utf-32be": utf32BE}[name]
	return e, ok
}

func (e Encoding) String() string { return e.name }

// decodeSample decodes bytes that may be cut off in mid-character.
func (e Encoding) decodeSample(sample []byte, whole bool) []rune {
	out := make([]byte, 3*len(sample)+4)
	n, _, _ := e.codec.NewDecoder().Transform(out, sample, whole) // bad bytes show as U+FFFD
	return []rune(string(out[:n]))
}
