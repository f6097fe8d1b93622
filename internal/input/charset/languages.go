package charset

import (
	"math"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// A language knows which characters beyond ASCII are usual in it.
type language struct {
	rarity float64
	bits   map[rune]float64
	words  []string // its commonest, of those in ASCII
	homes  []string // the East Asian encodings that are made for it
}

// rarityIn allows for those encodings having one another's characters, and Greek and Russian.
func (l language) rarityIn(e Encoding) float64 {
	if e.isEastAsian() && !slices.Contains(l.homes, e.name) {
		return l.rarity + 14
	}
	return l.rarity
}

func (l language) bitsOf(r rune) float64 {
	if bits, ok := l.bits[r]; ok {
		return bits
	}
	if l.bits == nil && inWord(r) && scriptOf(r) == nil && '\u0530' < r && r < '\u2000' {
		return 8
	}
	return bitsAnywhere(r)
}

// An alphabet's letters are roughly in order, from the commonest.
var alphabets = []struct {
	rarity         float64
	letters, words string
}{
	{0, "éèàêçôîâùûëïœ", "le la les de des et un une est du pas que pour dans"},
	{0, "üäöß", "der die das und ist nicht ein eine mit zu den von"},
	{0, "óíáéñúüºª", "el la los las de que en un una por con es del"},
	{0, "ãçáéíóõêúâàôºª", "de que um uma para com os do da em"},
	{1, "èàùòìé", "il di che la un una per non con del"},
	{2, "äöåé", "och att det som en av inte med ja ei on"},
	{2, "åøæé", "og det er ikke til en af av med som"},
	{3, "ëéïèóö", "de het een van en niet is dat"},
	{4, "óéàíèòçúïü", "el la els les de que per amb una"},
	{5, "áðíþóéæöúý", "og er ekki sem til um fyrir"},
	{0, "ıüşçğöâîi", "ve bir bu ile da de olarak daha"},
	{0, "łęążóśćńź", "nie jest na do to jak dla ale"},
	{0, "íáéřěýčžšůúňťďó", "je na se do to pro ale jako"},
	{2, "áíýčéžúšťľôňóäďĺŕ", "je na sa do to pre ale ako"},
	{1, "čšžćđ", "je na se za da su ne od in"},
	{1, "áéöóőíüúű", "az egy nem hogy meg vagy"},
	{1, "ăîşţșțâ", "de la cu nu este un pe din"},
	{2, "šėųžįąūčę", "ir yra kad su"},
	{2, "āēīšūņļžķģč", "un ir ar nav par"},
	{3, "äõüöšž", "ja on ei see"},
	{3, "đàôưáếạệóộảốớấểợịơậủờêầìâắọữứụíửăúềặòãổùởựẽỉẫýằũéỗừỏễồẻõẵẩĩẹẳèỷỹỳỡỵ", "cho khi trong"},
	{0, "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъёіїє", ""},
	{2, "аиоенртсјвдкупмлзгбшчцњћжљхђфџѓќ", ""},
	{0, "αοτεινσρπκμηυςλίάέόδγήχύθφώωβξζψϊΐϋ", ""},
	{0, "יוהלתמראבשנעקםדחפסכןטגצזךףץ", ""},
	{0, "اليمونرتبدةعسفهكقحأجصطخإشذزضىغثئءظآؤیکپچگژ،؟", ""},
	{0, "านรอ่กเ้งมัยีลดวิทสตะปบไคแหพืขจใชูุ็โผำ์ถซึธศณฟญษภฐฉฝฮๆ๊๋ฤฏฎฑฒฆฬฌ", ""},
}

// frequentHan has some of the commonest characters, in both scripts. They make
// up about half of real Chinese, and a tenth of a misreading.
const frequentHan = "的一是不了在人有我他这這个個们們中来來上大为為和国國地到以说說时時要就出会會可也你对對生能而子那得于於着著下自之年" +
	"过過发發后後作里裡用道行所然家种種事成方多经經么麼去法学學如都同现現当當没沒动動面起看定天分还還进進好小部其些主样樣理心她本前开開" +
	"但因只从從想实實日者意无無力它与與长長把十第此已工使情明性知全三又关關点點正外将將两兩高间間由问問很最重并物手应應向头頭文体體相见見" +
	"被什二等或新己身果加月话話合回内內老给給世位次度门門常先海通儿兒原东東声聲比水名真入几幾口平气氣题題更别別打女四神何数數少才结結目太" +
	"再山曰云乎矣风風花白春夜字符串模式匹配算"

// frequentKanji adds the forms that only Japan has, and frequentHangul is to
// Korean what frequentHan is to Chinese.
const (
	frequentKanji  = "気対実発関図変読検索列私言語今合場入取表示設定"
	frequentHangul = "이다는의에을를하가고지한로기서은사도리자으니대시수있어인일나아정스그해들적부보제상구전과것라여우되게만주면요" +
		"없습합입했내용장문소마할성된화원중경연계동신세비치위와공무개행생모오미실거학알음트며않안러두때말열검색파"
)

// levels gives the characters between two double-byte codes the same bits,
// unless they have fewer already.
func (l language) levels(encoding string, first, last int, bits float64) language {
	var pairs []byte
	for code := first; code <= last; code++ {
		if trail := code & 0xff; 0xa1 <= trail && trail <= 0xfe || encoding == "big5" && 0x40 <= trail && trail <= 0x7e {
			pairs = append(pairs, byte(code>>8), byte(trail))
		}
	}
	return l.with(mustName(encoding).decodeSample(pairs, true), bits)
}

func (l language) with(chars string, bits float64) language {
	for _, r := range chars {
		if _, ok := l.bits[r]; !ok {
			l.bits[r] = bits
		}
	}
	return l
}

var languages = sync.OnceValue(func() []language {
	blank := func(rarity float64) language { return language{rarity: rarity, bits: map[rune]float64{}} }
	english := blank(0).with("é", 7).with("àáâãäåæçèêëíîïñóôöøúüßœ", 10).with("ìòõùûÿšžčćłşğıőřěęąśńżāēīōūǎěǐǒǔǖǘǚǜαβγδελπσθω", 12)
	english.words = strings.Fields("the of and to in is that it for with")
	// Each national standard puts its everyday characters first.
	chinese := blank(0).with(frequentHan, 9).levels("gb18030", 0xb0a1, 0xd7f9, 13).levels("big5", 0xa440, 0xc67e, 13).levels("gb18030", 0xd8a1, 0xf7fe, 18)
	japanese := blank(2).with("のにはをたがでてとしいるすまなっかれらーン", 6).levels("euc-jp", 0xa4a1, 0xa5f6, 8).with(frequentHan+frequentKanji+"々", 11).
		levels("euc-jp", 0xb0a1, 0xcfd3, 13).levels("euc-jp", 0x8ea1, 0x8edf, 12).levels("euc-jp", 0xd0a1, 0xf4a6, 19)
	korean := blank(0).with(frequentHangul, 8).levels("euc-kr", 0xb0a1, 0xc8fe, 13).levels("euc-kr", 0xcaa1, 0xfdfe, 19)
	chinese.homes, japanese.homes, korean.homes = []string{"gb18030", "big5"}, []string{"shift_jis", "euc-jp"}, []string{"euc-kr"}
	all := []language{english, chinese, japanese, korean, {rarity: 8}} // the last is any in a script of its own
	for _, a := range alphabets {
		l := blank(a.rarity)
		l.words = strings.Fields(a.words)
		for rank, r := range []rune(a.letters) {
			if l.bits[r] = 4.5 + float64(rank)/7; scriptOf(r) == unicode.Latin { // where it is one among many in ASCII
				l.bits[r] = 6 + math.Log2(float64(rank+1))
			}
		}
		all = append(all, l)
	}
	return all
})

// wordShortfalls returns, for each language in the Latin alphabet, the bits by
// which a text's short words suit another better.
func wordShortfalls(text string) []float64 {
	present := map[string]bool{}
	for word := range strings.FieldsSeq(text) {
		present[strings.ToLower(word)] = true
	}
	bits := make([]float64, len(languages()))
	for k, l := range languages() {
		for _, word := range l.words {
			if present[word] {
				bits[k] += 3
			}
		}
	}
	most := slices.Max(bits)
	for k, l := range languages() {
		if bits[k] = min(most-bits[k], 12); len(l.words) == 0 {
			bits[k] = 0
		}
	}
	return bits
}
