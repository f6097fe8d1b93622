package charset

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
)

// samples has a sentence or two in each language, a word of it, and how it may be saved.
var samples = []struct{ text, word, encodings string }{
	{simplified, "前缀", "gbk"},
	{traditional, "比較", "big5 gbk"},
	{"┌──┐\n│模式│\n└──┘\n", "模式", "gbk big5"},
	{"主串Ｓ＝ａｂａｂｃ，模式串Ｔ＝ａｂｃ\n", "模式串", "gbk big5"},
	{"今日は良い天気ですね。\n文字列の中から、探している言葉を見つけましょう。", "天気", "shift_jis euc-jp iso-2022-jp"},
	{"문자열 검색 알고리즘을 배웁니다.\n", "검색", "euc-kr"},
	{"Où est le café ? L’élève a déjà trouvé le motif.\nVoilà", "élève", "windows-1252 macintosh"},
	{"Das Muster rückt weiter, bis es zu groß für die übrigen Zeichen wäre.", "groß", "windows-1252 ibm850"},
	{"The “naïve” search — n × m steps — costs £2 at 20°C.", "naïve", "windows-1252"},
	{
		"Wzorzec przesuwa się w prawo, aż każdy znak będzie zgodny z częścią tekstu.",
		"każdy", "windows-1250 iso-8859-2",
	},
	{"Vzor se posouvá doprava, dokud se všechny znaky řetězce přesně neshodují.", "řetězce", "windows-1250"},
	{"Uzorak se pomiče udesno sve dok se ne pronađe sljedeći mogući početak.", "pomiče", "windows-1250"},
	{"Örüntü sağa kaydırılır ve bu karşılaştırma işlemi baştan yapılmaz.", "sağa", "windows-1254"},
	{"Образец сдвигается вправо, пока все символы не совпадут.", "вправо", "windows-1251 koi8-r ibm866"},
	{"Το πρότυπο μετακινείται δεξιά μέχρι να ταιριάξει.", "δεξιά", "windows-1253"},
}

func TestTheSameTextHoweverItIsSaved(t *testing.T) {
	for _, s := range samples {
		texts := []string{s.text, strings.ReplaceAll(s.text, "\n", "\r\n\r\n"), strings.Repeat(s.text+"\r", 400)}

		for name := range strings.FieldsSeq(s.encodings + " utf-8 utf-16le utf-16be utf-32le") {
			for _, text := range texts {
				for _, pattern := range []string{"", "ab", s.word, "串é"} {
					got, notice, err := read(encode(t, name, text), Encoding{}, pattern)

					isNoticeRight := strings.Contains(notice, "guess")
					if name == "utf-8" {
						isNoticeRight = notice == ""
					}
					if err != nil || got != text || !isNoticeRight {
						t.Errorf("%.30s in %s, seeking %q: got %.30q, %q, %v", text, name, pattern, got, notice, err)
					}
				}
			}
		}
	}
}

func TestAByteOrderMarkOutranksANamedEncoding(t *testing.T) {
	for _, s := range samples {
		for _, name := range []string{"utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"} {
			got, notice, err := read(encode(t, name, "\ufeff"+s.text), gb18030, "")
			if err != nil || got != s.text || notice != "" {
				t.Errorf("%s in %s: got %q, %q, %v", s.text, name, got, notice, err)
			}
		}
	}
}

func TestThePatternSettlesWhatAFewBytesCannot(t *testing.T) {
	for _, c := range []struct{ word, encoding string }{
		{"学校", "gbk"},
		{"小", "gbk"},
		{"串", "gbk"},
		{"魑魅魍魉", "gbk"},
		{"模式", "big5"},
		{"čaj", "windows-1250"},
		{"ılık", "windows-1254"},
		{"검", "euc-kr"},
		{"正在", "utf-16be"},
		{"ѧУ", "utf-8"},
	} {
		for _, times := range []int{1, 100} {
			data := bytes.Repeat(encode(t, c.encoding, c.word), times)

			got, notice, err := read(data, Encoding{}, c.word)
			if err != nil || got != strings.Repeat(c.word, times) {
				t.Errorf("%d of %s in %s: %q, %v", times, c.word, c.encoding, notice, err)
			}
		}
	}
}

func TestGBKThatIsAlsoUTF8IsNotReadSilently(t *testing.T) {
	for _, text := range []string{"模式", "学校", strings.Repeat("模式", 50)} {
		_, notice, err := read(encode(t, "gbk", text), Encoding{}, "a")
		if err != nil || !strings.Contains(notice, "read as utf-8, which is a guess: it may be gb18030") {
			t.Errorf("%s: notice %q, error %v", text, notice, err)
		}
	}
}

func TestHZIsPointedOutIfItMatters(t *testing.T) {
	const pointedOut = "read as utf-8, which is a guess: it may be hz-gb-2312 (--encoding overrides it)"

	for pattern, want := range map[string]string{"模式": pointedOut, "ab": ""} {
		_, notice, err := read(encode(t, "hz", "模式 ab"), Encoding{}, pattern)
		if err != nil || notice != want {
			t.Errorf("seeking %s: %q, %v", pattern, notice, err)
		}
	}
}

func TestUnusualUTF8StaysUTF8(t *testing.T) {
	for _, text := range []string{"ɡɢɣɤɥɦɧɨɩ", "ѧѩѫѭѯѱѳ", "\u0093\u0093", "\ufffd\ufffd"} {
		if got, notice, err := read([]byte(text), Encoding{}, ""); err != nil || got != text {
			t.Errorf("%q: %q, %v", text, notice, err)
		}
	}
}

func TestShortUTF8IsReadWithoutANotice(t *testing.T) {
	for _, text := range []string{
		"", "é", "ñ", "20°", "a×b", "αβαβγ", "абаб", "ääö", "שלום", "բարեւ", "串", "😀😀", "ʃə",
		"\x1b[1mbold\x1b(B\x1b[m", "a\x01b, and a stray code",
	} {
		if got, notice, err := read([]byte(text), Encoding{}, "模"); err != nil || got != text || notice != "" {
			t.Errorf("%q: %q, %v", text, notice, err)
		}
	}
}

func TestAWesternWordNeedsNoPattern(t *testing.T) {
	for _, text := range []string{"où", "café", "OPÇÕES", "Änderungen", "índice", "x² + y"} {
		got, notice, err := read(encode(t, "windows-1252", text), Encoding{}, "")
		if err != nil || got != text {
			t.Errorf("%s: %q, %v", text, notice, err)
		}
	}
}

func TestALegacyFileIsToldByAllOfItsParts(t *testing.T) {
	gap := strings.Repeat("plain ASCII. ", 20_000)

	for name, text := range map[string]string{
		"gbk":          gap + simplified,
		"windows-1250": "który " + gap + "się łączy " + gap + "każdą część",
	} {
		if got, notice, err := read(encode(t, name, text), Encoding{}, ""); err != nil || got != text {
			t.Errorf("%s: %q, %v", name, notice, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ data, want string }{
		{"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x00\x08\x06", "binary"},
		{simplified + "\xff", "looks like UTF-8"},
		{"\xb4\xae", "gb18030 or big5"},
		{"\xff\xfea\x00b", "not valid utf-16le"},
		{"\x1b$)C\x0e9.@Z\x0f", "ISO-2022-KR"},
		{"\xb8\x81\xf7\x8d\xa8\x90\xfd\x9d\xb6", "--encoding; the likeliest are "},
	} {
		_, _, err := read([]byte(c.data), Encoding{}, "")
		if !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%q: got %v, want %q", c.data, err, c.want)
		}
	}
}

func TestDamagedUTF8IsToldByTheOffsetOfItsFirstBadByte(t *testing.T) {
	const varied = "模式串的前缀和后" // 24 bytes

	for _, c := range []struct {
		padding int
		offset  string
	}{
		{0, "24"},
		{1000, "1,024"},
		{65_507, "65,531"}, // the first chunk ends about here
		{65_509, "65,533"},
		{65_512, "65,536"},
		{65_530, "65,554"},
		{200_000, "200,024"},
	} {
		data := strings.Repeat("a", c.padding) + varied + "\xffa\xff"

		_, _, err := read([]byte(data), Encoding{}, "")
		if !strings.Contains(fmt.Sprint(err), "but byte "+c.offset+" is not") {
			t.Errorf("after %d letters: %v", c.padding, err)
		}
	}
}

func TestEightDifferentCharactersMakeABadByteDamage(t *testing.T) {
	for start, wantDamage := range map[string]bool{"模式串的前缀和后": true, "模式串的前缀和和和": false} {
		_, _, err := read([]byte(start+"\xff第二行"), Encoding{}, "")
		if strings.Contains(fmt.Sprint(err), "looks like UTF-8") != wantDamage {
			t.Errorf("%s: %v", start, err)
		}
	}
}

func TestTwentyFourDifferentCharactersMakeUTF8Certain(t *testing.T) {
	// These bytes are Chinese in GBK, and also two-byte characters of UTF-8.
	var gbk []byte
	for trail := range byte(24) {
		gbk = append(gbk, 0xca, 0xa1+trail)
	}
	pattern, _, _ := read(gbk[:8], gb18030, "")

	for count, want := range map[int]string{23: "gb18030", 24: "utf-8"} {
		decoder, err := Identify(sourceOf(gbk[:2*count]), Encoding{}, pattern)
		if err != nil || decoder.name != want {
			t.Errorf("%d characters are read as %s, %v", count, decoder, err)
		}
	}
}

func TestWhatLooksBinary(t *testing.T) {
	for _, c := range []struct {
		control     string
		count, size int
		want        bool
	}{
		{"\x01", 4, 4, false},
		{"\x01", 5, 5, true},
		{"\x01", 5, 99, true},
		{"\x01", 5, 100, false},
		{"\x00", 1, 1000, true},
		{"\x1b", 50, 50, false},
	} {
		s := surveyOf(t, strings.Repeat(c.control, c.count)+strings.Repeat("a", c.size-c.count))
		if looksBinary(s) != c.want {
			t.Errorf("%d of %q in %d bytes: want %t", c.count, c.control, c.size, c.want)
		}
	}
}

func TestHowFarAheadAReadingMustBe(t *testing.T) {
	plausible := func(name string, rarity, bits float64) reading {
		return reading{Encoding: mustBeNamed(name), rarity: rarity, bits: bits, isPlausible: true}
	}
	big5 := func(bits float64) reading { return plausible("big5", 2, bits) }
	gbk := plausible("gb18030", 0, 100)
	korean := plausible("euc-kr", 7, 101)
	western := plausible("windows-1252", 0, 102)
	polish := plausible("windows-1250", 6, 100)
	implausible := reading{Encoding: mustBeNamed("big5"), bits: 100}

	for _, c := range []struct {
		readings []reading
		want     string
	}{
		{[]reading{gbk, big5(104.9)}, "this could be gb18030 or big5."},
		{[]reading{gbk, big5(105)}, "read as gb18030, which is a guess: it may be big5 ("},
		{[]reading{gbk, big5(119.9)}, "read as gb18030, which is a guess: it may be big5 ("},
		{[]reading{gbk, big5(120)}, "read as gb18030, which is a guess ("},
		{[]reading{gbk, implausible}, "read as gb18030, which is a guess ("},
		{[]reading{gbk, korean, western}, "it may be euc-kr, windows-1252 ("},
		{[]reading{gbk, polish, korean, western, big5(110)}, "it may be windows-1250, euc-kr, windows-1252 ("},
		{[]reading{polish, korean, big5(110)}, "this could be windows-1250 or euc-kr."},
		{[]reading{implausible, gbk}, "the likeliest are big5, gb18030"},
		{nil, "binary"},
	} {
		decoder, err := choose(c.readings)
		if got := fmt.Sprint(decoder.Notice, err); !strings.Contains(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestAQuarterOfTheCharactersMayBeOddities(t *testing.T) {
	for text, want := range map[string]bool{"的一是 ⌘": true, "的一 ⌘": false} {
		if s := measureSurprise(text, gb18030, ""); s.isPlausible() != want {
			t.Errorf("%s: %+v", text, s)
		}
	}
}
