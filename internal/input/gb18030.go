package input

import (
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/transform"
)

// fullGB18030 adds the user-defined areas, which the library's decoder rejects.
// Digitized books use them for rare characters, and the standard maps them in
// order onto Unicode's private use area.
type fullGB18030 struct{ transform.NopResetter }

func (fullGB18030) NewEncoder() *encoding.Encoder { return simplifiedchinese.GB18030.NewEncoder() }
func (g fullGB18030) NewDecoder() *encoding.Decoder {
	return &encoding.Decoder{Transformer: g}
}

func userDefined(lead, trail rune) (r rune, ok bool) {
	switch isHigh := 0xa1 <= trail && trail <= 0xfe; {
	case isHigh && 0xaa <= lead && lead <= 0xaf:
		return 0xe000 + (lead-0xaa)*94 + trail - 0xa1, true
	case isHigh && 0xf8 <= lead && lead <= 0xfe:
		return 0xe234 + (lead-0xf8)*94 + trail - 0xa1, true
	case 0xa1 <= lead && lead <= 0xa7 && 0x40 <= trail && trail <= 0xa0 && trail != 0x7f:
		return 0xe4c6 + (lead-0xa1)*96 + trail - 0x40 - trail/0x80, true
	default:
		return 0, false
	}
}

// nextUserDefined returns the first such character and where it is, or else the end.
func nextUserDefined(src []byte) (r rune, at int) {
	for ; at+1 < len(src); at++ {
		if r, ok := userDefined(rune(src[at]), rune(src[at+1])); ok {
			return r, at
		} else if src[at] > 0x80 {
			at++ // a four-byte code passes as two pairs
		}
	}
	return 0, len(src)
}

func (fullGB18030) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	for library := simplifiedchinese.GB18030.NewDecoder(); ; nSrc += 2 {
		r, at := nextUserDefined(src[nSrc:])
		wrote, read, err := library.Transform(dst[nDst:], src[nSrc:nSrc+at], atEOF || r != 0)
		if nDst, nSrc = nDst+wrote, nSrc+read; err != nil || r == 0 {
			return nDst, nSrc, err
		}
		if len(dst)-nDst < utf8.RuneLen(r) {
			return nDst, nSrc, transform.ErrShortDst
		}
		nDst += utf8.EncodeRune(dst[nDst:], r)
	}
}
