package answer

import "kmpviz/algo"

// A Label is the words before a row. Words that aren't listed here name no table:
// "failure function", for one, is next in some books and nextval in others.
type Label string

// The words for each kind of row, in English and in both scripts of Chinese.
var (
	nextWords = lazyRegexp(`(?i)ne?xt`)

	nextvalWords = lazyRegexp(`(?i)` +
		`ne?xt[-_ \\]*val(?:ue)?(?:_|\b|[^ue])|` +
		`optimi[sz]ed|improved|` + improvedInChinese)

	pmtWords = lazyRegexp(`(?i)` +
		`(?:^|[^a-z])(?:pmt|lps|pi|prefix)(?:[^a-z]|$)|π|` +
		`部分(?:匹配|比對)值|前[缀綴](?:函[数數式]|表)`)

	// "Shifted" is a convention, and 右移 may describe one too. So a Chinese word
	// for moving counts only if a measure follows it, or if it is the whole label.
	shiftWords = lazyRegexp(`(?i)` +
		`shift(?:[^e]|$)|\bslides?\b|位移|` +
		`(?:` + moveInChinese + `)的?(?:位[数數]|距[离離]|[长長]度|步[数數]|格[数數]|量|表)|` +
		`^[^\pL]*(?:` + moveInChinese + `)[^\pL]*$`)

	dfaWords = lazyRegexp(`(?i)dfa|δ|自[动動][机機]`)
)

const (
	improvedInChinese = `优化|優化|改进|改進|改良|修正`
	moveInChinese     = `移动|移動|滑动|滑動|右移|移位`
)

// These phrases contain a word for nextval, but don't mean it.
var (
	notImproved = lazyRegexp(`(?i)` +
		`(?:un|non-?|not )(?:optimi|improv)\w*|` +
		`(?:未|没有|沒有)[经經]?(?:` + improvedInChinese + `)|` +
		`(?:` + improvedInChinese + `)之?前`)

	nextValues = lazyRegexp(`(?i)next[ _]values?`)
)

var variableName = lazyRegexp(`^[^\pL]*(?:[ij]|\pL+\[\w+\])[^\pL]*$`)

// Table returns the kind of table that the label names, if any.
func (l Label) Table() (algo.TableKind, bool) {
	words := notImproved().ReplaceAllString(string(l), " ")
	words = nextValues().ReplaceAllString(words, "next")

	if nextvalWords().MatchString(words) {
		return algo.Nextval, true
	}
	return algo.Next, nextWords().MatchString(words) || l.NamesPMT()
}

// NamesPMT reports whether the label is a name for the partial match table, such as lps.
func (l Label) NamesPMT() bool { return pmtWords().MatchString(string(l)) }

// NamesShifts reports whether the label says that the row holds shifts.
func (l Label) NamesShifts() bool { return shiftWords().MatchString(string(l)) }

// NamesDFA reports whether the label says that the row is one of the DFA's.
func (l Label) NamesDFA() bool { return dfaWords().MatchString(string(l)) }

// namesKind reports whether the label tells which kind of row follows.
func (l Label) namesKind() bool {
	_, namesTable := l.Table()
	return namesTable || l.NamesShifts() || l.NamesDFA()
}

// namesVariable reports whether the label names a single number: j, or next[3].
func (l Label) namesVariable() bool { return variableName().MatchString(string(l)) }
