package charset

import (
	"bytes"
	"io"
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

func read(data []byte, wanted Encoding, sought string) (string, Decoder, error) {
	open := func() io.Reader { return bytes.NewReader(data) }
	how, err := Identify(open, wanted, sought)
	if err != nil {
		return "", how, err
	}
	text, err := io.ReadAll(how.Decode(open()))
	return string(text), how, err
}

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
	{"Wzorzec przesuwa się w prawo, aż każdy znak będzie zgodny z częścią tekstu.", "każdy", "windows-1250 iso-8859-2"},
	{"Vzor se posouvá doprava, dokud se všechny znaky řetězce přesně neshodují.", "řetězce", "windows-1250"},
	{"Uzorak se pomiče udesno sve dok se ne pronađe sljedeći mogući početak.", "pomiče", "windows-1250"},
	{"Örüntü sağa kaydırılır ve bu karşılaştırma işlemi baştan yapılmaz.", "sağa", "windows-1254"},
	{"Образец сдвигается вправо, пока все символы не совпадут.", "вправо", "windows-1251 koi8-r ibm866"},
	{"Το πρότυπο μετακινείται δεξιά μέχρι να ταιριάξει.", "δεξιά", "windows-1253"},
}

func TestTheSameTextHoweverItIsSaved(t *testing.T) {
	for _, s := range samples {
		for _, name := range strings.Fields(s.encodings + " utf-8 utf-16le utf-16be utf-32le") {
			for _, text := range []string{s.text, strings.ReplaceAll(s.text, "\n", "\r\n\r\n"), strings.Repeat(s.text+"\r", 400)} {
				for _, sought := range []string{"", "ab", s.word, "串é"} {
					got, how, err := read(encode(t, name, text), Encoding{}, sought)
					if err != nil || got != text || (how.Notice == nil) != (name == "utf-8") || how.Notice != nil && !strings.Contains(how.Notice.Error(), "guess") {
						t.Errorf("%.30s in %s, seeking %q: read as %s, %v, %v", text, name, sought, how, how.Notice, err)
					}
				}
			}
			if e := mustBeNamed(name); e.isUnicode() {
				if got, how, err := read(append([]byte(e.bom), encode(t, name, s.text)...), gb18030, ""); err != nil || got != s.text || how.Notice != nil {
					t.Errorf("%s in %s with its mark: %v, %v", s.text, name, how.Notice, err)
				}
			}
		}
	}
}

func TestThePatternSettlesWhatAFewBytesCannot(t *testing.T) {
	for text, name := range map[string]string{
		"学校": "gbk", "小": "gbk", "串": "gbk", "魑魅魍魉": "gbk", "模式": "big5", "čaj": "windows-1250", "ılık": "windows-1254", "검": "euc-kr", "正在": "utf-16be", "ѧУ": "utf-8",
	} {
		for _, times := range []int{1, 100} {
			if got, how, err := read(bytes.Repeat(encode(t, name, text), times), Encoding{}, text); err != nil || got != strings.Repeat(text, times) {
				t.Errorf("%d of %s in %s: read as %s, %v", times, text, name, how, err)
			}
		}
	}
}

func TestGBKThatIsAlsoUTF8IsNotReadSilently(t *testing.T) {
	for _, text := range []string{"模式", "学校", strings.Repeat("模式", 50)} {
		if _, how, err := read(encode(t, "gbk", text), Encoding{}, "a"); err != nil || how.Notice == nil || !strings.Contains(how.Notice.Error(), "gb18030") {
			t.Errorf("%s: notice %v, error %v", text, how.Notice, err)
		}
	}
}

func TestHZIsPointedOutIfItMatters(t *testing.T) {
	for sought, isTold := range map[string]bool{"模式": true, "ab": false} {
		if _, how, err := read(encode(t, "hz", "模式 ab"), Encoding{}, sought); err != nil || (how.Notice != nil) != isTold {
			t.Errorf("seeking %s: %v, %v", sought, how.Notice, err)
		}
	}
}

func TestUnusualUTF8StaysUTF8(t *testing.T) {
	for _, text := range []string{"ɡɢɣɤɥɦɧɨɩ", "ѧѩѫѭѯѱѳ", "\u0093\u0093", "\ufffd\ufffd"} {
		if got, how, err := read([]byte(text), Encoding{}, ""); err != nil || got != text {
			t.Errorf("%q: read as %s, %v", text, how, err)
		}
	}
}

func TestShortUTF8IsReadWithoutAWord(t *testing.T) {
	for _, text := range []string{"", "é", "ñ", "20°", "a×b", "αβαβγ", "абаб", "ääö", "שלום", "բարեւ", "串", "😀😀", "ʃə", "\x1b[1mbold\x1b(B\x1b[m", "a\x01b, and a stray code"} {
		if got, how, err := read([]byte(text), Encoding{}, "模"); err != nil || got != text || how.Notice != nil {
			t.Errorf("%q: read as %s, %v, %v", text, how, how.Notice, err)
		}
	}
}

func TestAWesternWordNeedsNoPattern(t *testing.T) {
	for _, text := range []string{"où", "café", "OPÇÕES", "Änderungen", "índice", "x² + y"} {
		if got, how, err := read(encode(t, "windows-1252", text), Encoding{}, ""); err != nil || got != text {
			t.Errorf("%s: read as %s, %v", text, how, err)
		}
	}
}

func TestALegacyFileIsToldByAllOfItsParts(t *testing.T) {
	gap := strings.Repeat("plain ASCII. ", 20_000)
	for name, text := range map[string]string{"gbk": gap + simplified, "windows-1250": "który " + gap + "się łączy " + gap + "każdą część"} {
		if got, how, err := read(encode(t, name, text), Encoding{}, ""); err != nil || got != text {
			t.Errorf("%s: read as %s, %v", name, how, err)
		}
	}
}

func TestEveryTwoByteCodeOfGB18030IsRead(t *testing.T) {
	var all []byte
	for code := 0x8140; code <= 0xfefe; code++ {
		if trail := byte(code); 0x40 <= trail && trail != 0x7f && trail != 0xff {
			all = append(all, byte(code>>8), trail)
		}
	}
	if got, _, err := read(all, gb18030, ""); err != nil || utf8.RuneCountInString(got) != 126*190 {
		t.Errorf("%d characters, %v", utf8.RuneCountInString(got), err)
	}
	const rare, want = "\xaa\xa1\xaf\xfe\xf8\xa1\xfe\xfe\xa1\x40\xa1\x80\xa7\xa0\xa2\xab\xa2\xb0\xd7\xfe\xfe\x90\xfe\x51",
		"\ue000\ue233\ue234\ue4c5\ue4c6\ue505\ue765\ue766\ue76b\ue814\u9fba\U00020087"
	text := strings.Repeat(simplified, 2) + "😀"
	if got, _, err := read(bytes.Repeat(append(encode(t, "gb18030", text), rare...), 500), Encoding{}, ""); err != nil || got != strings.Repeat(text+want, 500) {
		t.Errorf("%.90q, %v", got, err)
	}
}

func TestNames(t *testing.T) {
	for want, names := range map[string]string{
		"shift_jis": "cp932 SJIS ms932", "gb18030": "cp936 GBK gb2312 windows-936", "euc-kr": "cp949 euc_kr", "big5": "CP950",
		"windows-1252": "latin1 latin-1 cp1252", "utf-8": "utf8 utf_8 utf-8-sig cp65001", "utf-32le": "UTF-32LE", "ibm437": "cp437", "": "ebcdic iso-2022-kr hz-gb-2312x",
	} {
		for name := range strings.FieldsSeq(names) {
			if e, ok := Named(name); e.name != want || ok != (want != "") {
				t.Errorf("%s is %q, want %q", name, e, want)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for data, want := range map[string]string{
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x00\x08\x06": "binary",
		simplified + "\xff":                    "looks like UTF-8",
		"\xb4\xae":                             "gb18030 or big5",
		"\xff\xfea\x00b":                       "not valid utf-16le",
		"\x1b$)C\x0e9.@Z\x0f":                  "ISO-2022-KR",
		"\xb8\x81\xf7\x8d\xa8\x90\xfd\x9d\xb6": "--encoding; the likeliest are ",
	} {
		if _, how, err := read([]byte(data), Encoding{}, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: read as %s, %v; want %q", data, how, err, want)
		}
	}
	if _, _, err := read([]byte("a\nb\xff"), utf8Encoding, ""); err == nil || !strings.Contains(err.Error(), "line 2 is not valid utf-8") {
		t.Error(err)
	}
}

// FuzzDecode holds that whatever is read is UTF-8, that with no notice and no
// byte-order mark it is the file's very bytes, and that text in UTF-8 isn't refused.
func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"", simplified, "\xff\xfea\x00", "\xc4\xa3\xca\xbd", "caf\xe9 au lait", "a\x00b\x00", "\x1b[2J", "\x1b$BE75$\x1b(B"} {
		f.Add([]byte(seed), "模式")
	}
	f.Fuzz(func(t *testing.T, data []byte, sought string) {
		text, how, err := read(data, Encoding{}, sought)
		if err != nil {
			if strings.Contains(err.Error(), locale.Broken) || utf8.Valid(data) && !bytes.ContainsFunc(data, unicode.IsControl) {
				t.Fatalf("%q: %v", data, err)
			}
			return
		}
		if !utf8.ValidString(text) || how.Notice == nil && !how.hasBOM && text != string(data) {
			t.Fatalf("%q was read as %s: %q", data, how.name, text)
		}
		if streamed, err := algo.ReadText(strings.NewReader(text), 0); err != nil || streamed.String() != algo.NewText(text).String() {
			t.Fatalf("%q splits differently when streamed", text)
		}
	})
}
