package charset

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/transform"
)

// fullGB18030 adds the two-byte codes that the library's decoder rejects, here
// called extra codes. Most are user-defined: digitized books use them for rare
// characters, and the standard maps them in order onto Unicode's private use area.
type fullGB18030 struct{ transform.NopResetter }

func (fullGB18030) NewEncoder() *encoding.Encoder { return simplifiedchinese.GB18030.NewEncoder() }

func (g fullGB18030) NewDecoder() *encoding.Decoder { return &encoding.Decoder{Transformer: g} }

// Transform has the library decode what lies between the extra codes.
func (fullGB18030) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	library := simplifiedchinese.GB18030.NewDecoder()

	for {
		char, offset, found := nextExtraCode(src[nSrc:])

		written, read, err := library.Transform(dst[nDst:], src[nSrc:nSrc+offset], atEOF || found)
		nDst += written
		nSrc += read
		if err != nil || !found {
			return nDst, nSrc, err
		}

		if len(dst)-nDst < utf8.RuneLen(char) {
			return nDst, nSrc, transform.ErrShortDst
		}
		nDst += utf8.EncodeRune(dst[nDst:], char)
		nSrc += 2
	}
}

// nextExtraCode returns the character of the first extra code, and its offset.
// If there is none, the offset is the end.
func nextExtraCode(src []byte) (char rune, offset int, found bool) {
	const lastSingleByte = 0x80

	for at := 0; at+1 < len(src); at++ {
		if src[at] <= lastSingleByte {
			continue
		}
		if char, isExtra := extraChar(rune(src[at]), rune(src[at+1])); isExtra {
			return char, at, true
		}
		at++ // skip the pair's second byte; a four-byte code passes as two pairs
	}
	return 0, len(src), false
}

// extraChar returns the character for two bytes, if they are an extra code.
// The first byte picks a row of the standard's chart, and the second a column.
func extraChar(lead, trail rune) (rune, bool) {
	const (
		highColumns = 94 // 0xa1 to 0xfe
		lowColumns  = 96 // 0x40 to 0xa0, without 0x7f
	)
	isHigh := 0xa1 <= trail && trail <= 0xfe
	isLow := 0x40 <= trail && trail <= 0xa0 && trail != 0x7f

	// The first three cases are the three user-defined areas.
	switch {
	case isHigh && 0xaa <= lead && lead <= 0xaf:
		return 0xe000 + (lead-0xaa)*highColumns + trail - 0xa1, true
	case isHigh && 0xf8 <= lead && lead <= 0xfe:
		return 0xe234 + (lead-0xf8)*highColumns + trail - 0xa1, true
	case isLow && 0xa1 <= lead && lead <= 0xa7:
		column := trail - 0x40
		if trail > 0x7f {
			column--
		}
		return 0xe4c6 + (lead-0xa1)*lowColumns + column, true
	case 0xb0 <= lead && lead < 0xd7:
		// Most text is in these rows, which have no extra codes, so they are spared the search.
		return 0, false
	default:
		return scatteredChar(lead<<8 | trail)
	}
}

func scatteredChar(code rune) (rune, bool) {
	compare := func(run codeRun, code rune) int { return cmp.Compare(run.last, code) }

	k, _ := slices.BinarySearchFunc(scatteredRuns, code, compare)
	if k == len(scatteredRuns) || code < scatteredRuns[k].first {
		return 0, false
	}

	run := scatteredRuns[k]
	return run.firstChar + code - run.first, true
}

// A codeRun is consecutive codes that stand for consecutive characters.
type codeRun struct{ first, last, firstChar rune }

// scatteredRuns has the extra codes outside the user-defined areas, in order.
// They follow GB 18030-2022 as the GNU C library reads it.
var scatteredRuns = []codeRun{
	{0xa2ab, 0xa2b0, 0xe766}, {0xa2e4, 0xa2e4, 0xe76d}, {0xa2ef, 0xa2f0, 0xe76e}, {0xa2fd, 0xa2fe, 0xe770},
	{0xa4f4, 0xa4fe, 0xe772}, {0xa5f7, 0xa5fe, 0xe77d}, {0xa6b9, 0xa6c0, 0xe785}, {0xa6d9, 0xa6d9, 0xfe10},
	{0xa6da, 0xa6da, 0xfe12}, {0xa6db, 0xa6db, 0xfe11}, {0xa6dc, 0xa6df, 0xfe13}, {0xa6ec, 0xa6ed, 0xfe17},
	{0xa6f3, 0xa6f3, 0xfe19}, {0xa6f6, 0xa6fe, 0xe797}, {0xa7c2, 0xa7d0, 0xe7a0}, {0xa7f2, 0xa7fe, 0xe7af},
	{0xa896, 0xa8a0, 0xe7bc}, {0xa8bc, 0xa8bc, 0x1e3f}, {0xa8c1, 0xa8c4, 0xe7c9}, {0xa8ea, 0xa8fe, 0xe7cd},
	{0xa958, 0xa958, 0xe7e2}, {0xa95b, 0xa95b, 0xe7e3}, {0xa95d, 0xa95f, 0xe7e4}, {0xa997, 0xa9a3, 0xe7f4},
	{0xa9f0, 0xa9fe, 0xe801}, {0xd7fa, 0xd7fe, 0xe810}, {0xfe51, 0xfe51, 0x20087}, {0xfe52, 0xfe52, 0x20089},
	{0xfe53, 0xfe53, 0x200cc}, {0xfe59, 0xfe59, 0x9fb4}, {0xfe61, 0xfe61, 0x9fb5}, {0xfe66, 0xfe67, 0x9fb6},
	{0xfe6c, 0xfe6c, 0x215d7}, {0xfe6d, 0xfe6d, 0x9fb8}, {0xfe76, 0xfe76, 0x2298f}, {0xfe7e, 0xfe7e, 0x9fb9},
	{0xfe90, 0xfe90, 0x9fba}, {0xfe91, 0xfe91, 0x241fe}, {0xfea0, 0xfea0, 0x9fbb},
}
