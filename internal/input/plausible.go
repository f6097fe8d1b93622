package input

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// Nearly any bytes decode in a legacy encoding. What tells a right reading
// from a wrong one is whether it looks like anything people write.

// frequentHan has some of the commonest characters, in both scripts. They make
// up about half of real Chinese, and a tenth of a misreading.
const frequentHan = "的一是不了在人有我他这這个個们們中来來上大为為和国國地到以说說时時要就出会會可也你对對生能而子那得于於着著下自之年" +
	"过過发發后後作里裡用道行所然家种種事成方多经經么麼去法学學如都同现現当當没沒动動面起看定天分还還进進好小部其些主样樣理心她本前开開" +
	"但因只从從想实實日者意无無力它与與长長把十第此已工使情明性知全三又关關点點正外将將两兩高间間由问問很最重并物手应應向头頭文体體相见見" +
	"被什二等或新己身果加月话話合回内內老给給世位次度门門常先海通儿兒原东東声聲比水名真入几幾口平气氣题題更别別打女四神何数數少才结結目太" +
	"再山曰云乎矣风風花白春夜字符串模式匹配算"

// everydayHan has the first, everyday level of GB 2312 and of Big5.
var everydayHan = sync.OnceValue(func() map[rune]bool {
	set := map[rune]bool{}
	for e, codes := range map[*Encoding][2]int{&gb18030: {0xb0a1, 0xd7f9}, &big5: {0xa440, 0xc67e}} {
		var pairs []byte
		for code := codes[0]; code <= codes[1]; code++ {
			if trail := code & 0xff; 0xa1 <= trail && trail <= 0xfe || e == &big5 && 0x40 <= trail && trail <= 0x7e {
				pairs = append(pairs, byte(code>>8), byte(trail))
			}
		}
		for _, r := range e.decodeSample(pairs, true) {
			set[r] = true
		}
	}
	return set
})

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// isStray reports a code that no text has: a control other than spacing, the
// bell, backspace and the escapes of a saved terminal log.
func isStray(r rune) bool {
	return unicode.IsControl(r) && !strings.ContainsRune("\a\b\t\n\v\f\r\x1a\x1b", r)
}

func isUnreadable(r rune) bool { return r == utf8.RuneError || isStray(r) }

// foreignRuns calls visit with each run of non-ASCII characters, and whether
// an ASCII letter touches it.
func foreignRuns(text []rune, visit func(run []rune, inWord bool)) {
	for start := 0; start < len(text); start++ {
		end := start
		for end < len(text) && text[end] >= utf8.RuneSelf {
			end++
		}
		if end > start {
			visit(text[start:end], start > 0 && isASCIILetter(text[start-1]) || end < len(text) && isASCIILetter(text[end]))
			start = end
		}
	}
}

// looksChinese reports whether text could be Chinese, and how much of it is
// frequent characters.
func looksChinese(text []rune) (plausible bool, frequentShare float64) {
	total, everyday, frequent, distinct := 0, 0, 0, map[rune]bool{}
	foreignRuns(text, func(run []rune, inWord bool) {
		total += len(run)
		if len(run) == 1 && inWord && unicode.Is(unicode.Han, run[0]) {
			return // more likely an accented letter and its neighbour
		}
		for _, r := range run {
			distinct[r] = true
			if everydayHan()[r] || strings.ContainsRune("\u3000，。、；：？！“”‘’（）《》〈〉「」『』【】…—·", r) {
				everyday++
			}
			if strings.ContainsRune(frequentHan, r) {
				frequent++
			}
		}
	})
	if total == 0 || slices.ContainsFunc(text, isUnreadable) {
		return false, 0
	}
	frequentShare = float64(frequent) / float64(total)
	// Korean reads as everyday characters too, but not as frequent ones.
	return everyday*4 >= total*3 && (len(distinct) < 40 || frequentShare >= 0.15), frequentShare
}

// looksWestern reports whether text has accents and typography only where
// western European writing would: singly, or a few together beside a word.
func looksWestern(text []rune) bool {
	total, usual := 0, 0
	foreignRuns(text, func(run []rune, inWord bool) {
		total += len(run)
		letters, symbols := 0, 0
		for _, r := range run {
			if unicode.IsLetter(r) {
				letters++
			} else if !strings.ContainsRune("\u00a0‘’‚“”„«»–—…¿¡°€", r) {
				symbols++
			}
		}
		if len(run) == 1 || symbols == 0 && len(run) <= 4 && (letters == 0 || letters <= 2 && inWord) {
			usual += len(run)
		}
	})
	return usual*10 >= total*9 && !slices.ContainsFunc(text, isUnreadable)
}

// looksLatin reports whether text is mostly ASCII, as western text in UTF-16
// is, with little else that is odd.
func looksLatin(text []rune) bool {
	ascii := 0
	for _, r := range text {
		if r < utf8.RuneSelf {
			ascii++
		}
	}
	return ascii*2 > len(text) && !slices.ContainsFunc(text, isUnreadable)
}
