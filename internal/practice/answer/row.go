package answer

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// A Row is a run of numbers, and the words that name it.
type Row struct {
	Label  Label
	fields []string
}

// separators is a class of what may stand between entries: the punctuation of
// prose, Markdown, LaTeX and program literals.
const separators = `\s\p{Z}\p{Cf},;|│、。\[\]{}()<>⟨⟩【】/!*$&\\'"‘’“”「」` + "`"

var (
	separator  = lazily(`[` + separators + `]`)
	run        = lazily(`-?[0-9][-0-9.` + separators + `]*`)
	wellFormed = lazily(`^(-?[0-9])+$`)

	// These say nothing about the entries: a table's rules, and an array's type.
	decoration = lazily(`(?m)^[ \t|:+]*--[-\s|:+]*$|\\hline|dtype\s*=\s*[\w.]+`)
	negative   = lazily(`[负負]([0-9])`)
	unit       = lazily(`(?i)([0-9]) *(?:[个個]?(?:字符|字元|位置|单位|單位)|次比[较較]|[位个個次格步趟处處]|(?:place|position|character|char|comparison|time)s?\b)`)
	remark     = lazily(`(?m)/\*(?s:.*?)\*/|(?://|#).*$|\([^()]*\pL[^()]*\)[ .。]*$`)

	// Digits within these belong to a label, if entries follow.
	labelDigits = lazily(`[\pL\]]([\[(<][^\[\]()<>0-9]*(?:[0-9]+[^\[\]()<>0-9]*){0,2}[\])>])|` + // next[1..6]
		`([\[(][^\[\]()0-9]*\pL[^\[\]()0-9]*(?:[0-9]+[^\[\]()0-9]*){0,2}[\])])|` + // (from 1)
		`(\[[0-9]+\])[a-z]|[A-Za-z_]([0-9]+)(?:_| *[=:\[{]| +\|)|[a-z]{2}([1-9]) +-?[0-9]|([0-9]+(?:\.{2,}|~)\w+)|([01]-)[A-Za-z]`) // [6]int, next2, 1..6, 0-based

	// A label that ends so is more likely a number mistyped.
	mistyped = lazily(`(?:^|[` + separators + `=:])([OolI〇零一二两三四五六七八九十]|[-+]|\p{Nd})[` + separators + `]*$|([-+])$|(?:^|\PL)(\.)$`)
	heading  = lazily(`(?i)^[^\pL]*(?:[PST]|pat(?:tern)?|string|char(?:acter)?s?|模式字?串(?: ?[PT])?|字符串?|字元)(?:\[\w?\])?[^\pL]*$`)
)

func isSeparator(r rune) bool { return separator().MatchString(string(r)) }

func notNumber(word string) error { return locale.Fail("answer.not_number", locale.Args{"word": word}) }

// Read finds the one row in an answer. That may be pasted with the heads of its
// table, or give each entry by name: next[1] = 0, next[2] = 1.
func Read(typed string) (Row, error) {
	text := decoration().ReplaceAllString(strings.ReplaceAll(input.Plain(typed), "->", ":"), "")
	text, remarks := cutRemarks(unit().ReplaceAllString(negative().ReplaceAllString(text, "-$1"), "$1 "))
	rows, err := split(text)
	if err != nil {
		return Row{}, err
	}
	row, err := theOne(withoutHeads(withWholeLabel(rows)))
	if row.Label = lastLine(row.Label); !row.Label.saysAnything() {
		row.Label += Label(" " + remarks)
	}
	return row, err
}

// cutRemarks takes out the comments and asides that follow a number.
func cutRemarks(text string) (rest, remarks string) {
	start := max(strings.IndexFunc(text, unicode.IsDigit), 0)
	return text[:start] + remark().ReplaceAllString(text[start:], " "), strings.Join(remark().FindAllString(text[start:], -1), " ")
}

// hideLabelDigits returns the text, byte for byte, but with no digit in a label.
func hideLabelDigits(text string) string {
	hidden, lastDigit := []byte(text), strings.LastIndexAny(text, "0123456789")
	for _, groups := range labelDigits().FindAllStringSubmatchIndex(text, -1) {
		for k := 2; k < len(groups); k += 2 {
			for at := groups[k]; at < groups[k+1] && groups[k+1] <= lastDigit; at++ {
				hidden[at] = 'x'
			}
		}
	}
	return string(hidden)
}

// split cuts the text before each label. Nothing may follow the last number.
func split(text string) (rows []Row, err error) {
	from := 0
	for _, span := range run().FindAllStringIndex(hideLabelDigits(text), -1) {
		label, numbers := text[from:span[0]], strings.TrimRightFunc(text[span[0]:span[1]], func(r rune) bool { return r == '.' || isSeparator(r) })
		if slip := mistyped().FindStringSubmatch(label); slip != nil {
			return nil, notNumber(strings.Join(slip[1:], ""))
		}
		row := Row{Label(label), strings.FieldsFunc(numbers, isSeparator)}
		if k := slices.IndexFunc(row.fields, func(field string) bool { return !wellFormed().MatchString(field) }); k >= 0 {
			return nil, notNumber(row.fields[k])
		}
		rows, from = append(rows, row), span[0]+len(numbers)
	}
	if rest := strings.FieldsFunc(text[from:], func(r rune) bool { return r == '.' || isSeparator(r) }); len(rest) > 0 {
		return nil, notNumber(rest[0])
	}
	if rows == nil {
		return nil, locale.Fail("answer.empty", nil)
	}
	return rows, nil
}

func (r Row) hasSign() bool { return strings.ContainsAny(string(r.Label), "=:") }

func (r Row) isOneNumber() bool { return len(r.fields) == 1 }

// withWholeLabel puts lone numbers back into the label of the row that they
// come before, as in "Table 1: 0 0 1".
func withWholeLabel(rows []Row) []Row {
	last := rows[len(rows)-1]
	if !last.hasSign() || len(strings.Join(last.fields, "")) < len("-10") && last.isOneNumber() {
		return rows
	}
	for rows = rows[:len(rows)-1]; len(rows) > 0; rows = rows[:len(rows)-1] {
		before := rows[len(rows)-1]
		if !before.isOneNumber() || before.hasSign() {
			break
		}
		last.Label = before.Label + Label(before.fields[0]) + last.Label
	}
	return append(rows, last)
}

// withoutHeads leaves out the positions and the pattern above a row.
func withoutHeads(rows []Row) []Row {
	for len(rows) > 1 && strings.Contains(string(rows[1].Label), "\n") && !rows[0].isOneNumber() &&
		(rows[0].isRuler() || heading().MatchString(string(lastLine(rows[0].Label)))) {
		rows = rows[1:]
	}
	return rows
}

func (r Row) isRuler() bool {
	for k, field := range r.fields {
		if r.fields[0] == "1" {
			k++
		}
		if field != strconv.Itoa(k) {
			return false
		}
	}
	return !r.Label.saysAnything()
}

// theOne joins entries that are named one by one. Otherwise there must be one row.
func theOne(rows []Row) (Row, error) {
	one := rows[0]
	for _, row := range rows[1:] {
		switch isNamed := row.hasSign() || row.Label.isVariable(); {
		case isNamed && row.isOneNumber() && rows[0].isOneNumber():
			one.fields = append(one.fields, row.fields...)
		case isNamed || strings.Contains(string(row.Label), "\n"):
			return one, locale.Fail("answer.several_rows", nil)
		default:
			return one, notNumber(strings.TrimFunc(string(row.Label), isSeparator))
		}
	}
	return one, nil
}

// lastLine returns the last line with a word on it.
func lastLine(label Label) Label {
	end := strings.LastIndexFunc(string(label), unicode.IsLetter)
	return label[strings.LastIndex(string(label[:max(end, 0)]), "\n")+1:]
}
