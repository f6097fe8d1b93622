package answer

import (
	"kmpviz/algo"
)

// A Label is the words before a row. Those that it doesn't know name nothing:
// "failure function", for one, is next in some books and nextval in others.
type Label string

var (
	unimproved   = lazily(`(?i)(?:un|non-?|not )(?:optimi|improv)\w*|(?:未|没有|沒有)[经經]?(?:优化|優化|改进|改進|改良|修正)|(?:优化|優化|改进|改進|改良|修正)之?前`)
	nextvalWords = lazily(`(?i)ne?xt[-_ \\]*val(?:ue)?(?:_|\b|[^ue])|optimi[sz]ed|improved|优化|優化|改进|改進|改良|修正`)
	nextValues   = lazily(`(?i)next[ _]values?`)
	pmtWords     = lazily(`(?i)(?:^|[^a-z])(?:pmt|lps|pi|prefix)(?:[^a-z]|$)|π|部分(?:匹配|比對)值|前[缀綴](?:函[数數式]|表)`)
	nextWords    = lazily(`(?i)ne?xt`)
	shiftWords   = lazily(`(?i)shift(?:[^e]|$)|\bslides?\b|位移|(?:移动|移動|滑动|滑動|右移|移位)的?(?:位[数數]|距[离離]|[长長]度|步[数數]|格[数數]|量|表)|^[^\pL]*(?:移动|移動|滑动|滑動|右移|移位)[^\pL]*$`)
	dfaWords     = lazily(`(?i)dfa|δ|自[动動][机機]`)
	variable     = lazily(`^[^\pL]*(?:[ij]|\pL+\[\w+\])[^\pL]*$`)
)

// Table returns the kind of table that the label names, if any.
func (l Label) Table() (algo.TableKind, bool) {
	words := nextValues().ReplaceAllString(unimproved().ReplaceAllString(string(l), " "), "next")
	if nextvalWords().MatchString(words) {
		return algo.Nextval, true
	}
	return algo.Next, nextWords().MatchString(words) || l.NamesPMT()
}

// NamesPMT reports whether it is a name that books give to that convention's table.
func (l Label) NamesPMT() bool { return pmtWords().MatchString(string(l)) }

// NamesShifts reports whether the row is said to hold shifts.
func (l Label) NamesShifts() bool { return shiftWords().MatchString(string(l)) }

// NamesDFA reports whether it is said to be a row of the DFA.
func (l Label) NamesDFA() bool { return dfaWords().MatchString(string(l)) }

func (l Label) saysAnything() bool {
	_, isTable := l.Table()
	return isTable || l.NamesShifts() || l.NamesDFA()
}

// isVariable reports whether it names a single number: j, or next[3].
func (l Label) isVariable() bool { return variable().MatchString(string(l)) }
