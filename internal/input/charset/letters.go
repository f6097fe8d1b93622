package charset

// An alphabet describes a language that is written with a few dozen letters.
type alphabet struct {
	rarity  float64
	letters string // those beyond ASCII, roughly in order from the commonest
	words   string // its commonest words, of those in ASCII
}

var alphabets = []alphabet{
	// French
	{0, "éèàêçôîâùûëïœ", "le la les de des et un une est du pas que pour dans"},
	// German
	{0, "üäöß", "der die das und ist nicht ein eine mit zu den von"},
	// Spanish
	{0, "óíáéñúüºª", "el la los las de que en un una por con es del"},
	// Portuguese
	{0, "ãçáéíóõêúâàôºª", "de que um uma para com os do da em"},
	// Italian
	{1, "èàùòìé", "il di che la un una per non con del"},
	// Swedish and Finnish
	{2, "äöåé", "och att det som en av inte med ja ei on"},
	// Danish and Norwegian
	{2, "åøæé", "og det er ikke til en af av med som"},
	// Dutch
	{3, "ëéïèóö", "de het een van en niet is dat"},
	// Catalan
	{4, "óéàíèòçúïü", "el la els les de que per amb una"},
	// Icelandic
	{5, "áðíþóéæöúý", "og er ekki sem til um fyrir"},
	// Turkish
	{0, "ıüşçğöâîi", "ve bir bu ile da de olarak daha"},
	// Polish
	{0, "łęążóśćńź", "nie jest na do to jak dla ale"},
	// Czech
	{0, "íáéřěýčžšůúňťďó", "je na se do to pro ale jako"},
	// Slovak
	{2, "áíýčéžúšťľôňóäďĺŕ", "je na sa do to pre ale ako"},
	// Croatian and Slovene
	{1, "čšžćđ", "je na se za da su ne od in"},
	// Hungarian
	{1, "áéöóőíüúű", "az egy nem hogy meg vagy"},
	// Romanian
	{1, "ăîşţșțâ", "de la cu nu este un pe din"},
	// Lithuanian
	{2, "šėųžįąūčę", "ir yra kad su"},
	// Latvian
	{2, "āēīšūņļžķģč", "un ir ar nav par"},
	// Estonian
	{3, "äõüöšž", "ja on ei see"},
	// Vietnamese
	{3, "đàôưáếạệóộảốớấểợịơậủờêầìâắọữứụíửăúềặòãổùởựẽỉẫýằũéỗừỏễồẻõẵẩĩẹẳèỷỹỳỡỵ", "cho khi trong"},
	// Russian and Ukrainian
	{0, "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъёіїє", ""},
	// Serbian and Macedonian
	{2, "аиоенртсјвдкупмлзгбшчцњћжљхђфџѓќ", ""},
	// Greek
	{0, "αοτεινσρπκμηυςλίάέόδγήχύθφώωβξζψϊΐϋ", ""},
	// Hebrew
	{0, "יוהלתמראבשנעקםדחפסכןטגצזךףץ", ""},
	// Arabic and Persian
	{0, "اليمونرتبدةعسفهكقحأجصطخإشذزضىغثئءظآؤیکپچگژ،؟", ""},
	// Thai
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
