// Package source makes a learner's source file ready to run, as a program and
// as functions to call. It works on a copy in a temporary folder.
//
// The copy has the file's own lines in their places, so that an error's line number holds
// for both. The folder harness has the code that is built with it, to call its functions.
package source

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"kmpviz/internal/input"
	"kmpviz/internal/input/lazy"
)

const largestFile = 1 << 20

// A File is a source file, in UTF-8.
type File struct {
	Path     string
	Language Language

	text string
	code string // the text with its comments and the insides of its strings blanked out
}

// Read reads a file in any encoding. Its ending must be one that [LanguageOf] knows.
func Read(ctx context.Context, path string) (File, error) {
	stream := input.FileAt(path)
	data, _, err := stream.Bytes(ctx, largestFile)
	if err != nil {
		return File{}, err
	}

	language, _ := LanguageOf(path)
	lineBreaks := strings.NewReplacer("\r\n", "\n", "\r", "\n")
	return File{Path: path, Language: language}.withText(lineBreaks.Replace(string(data))), nil
}

func (f File) withText(text string) File {
	f.text = text
	f.code = mask(f.Language, text)
	return f
}

// Line returns a line by its number from 1, or "" if there is none.
func (f File) Line(number int) string {
	lines := strings.Split(f.text, "\n")
	if number < 1 || number > len(lines) {
		return ""
	}
	return lines[number-1]
}

// ReadsInput reports whether the file has code that reads standard input.
func (f File) ReadsInput() bool { return languages[f.Language].reading().MatchString(f.code) }

// ReadsInALoop reports whether the file seems to read one case after another until its input ends.
func (f File) ReadsInALoop() bool { return readingLoop().MatchString(f.code) }

var readingLoop = lazy.Regexp(`\bwhile\s*\(.*\b(cin|scanf|gets|getline|hasNext\w*)\b`)

// Text returns the whole file.
func (f File) Text() string { return f.text }

// An edit replaces the bytes of a file from start up to end.
type edit struct {
	start, end  int
	replacement string
}

// edited makes some edits, which are in order and don't overlap. It keeps the line breaks that they cover.
func (f File) edited(edits []edit) File {
	var text strings.Builder
	done := 0
	for _, e := range edits {
		text.WriteString(f.text[done:e.start] + e.replacement)
		text.WriteString(strings.Repeat("\n", strings.Count(f.text[e.start:e.end], "\n")))
		done = e.end
	}
	return f.withText(text.String() + f.text[done:])
}

// replaced edits each match that is in the code, and not in a comment or a string.
func (f File) replaced(expression lazyRegexp, replacement string) File {
	var edits []edit
	for _, match := range expression().FindAllStringIndex(f.code, -1) {
		edits = append(edits, edit{match[0], match[1], replacement})
	}
	return f.edited(edits)
}

// fixedString matches a string that is the whole of what a variable is set to. The
// groups are the variable's name, any brackets after that, and the string.
var fixedString = lazy.Regexp(`(?m)(\w+)\s*(\[[^\]\n]*\])?\s*:?=\s*("[^"\n]*"|'[^'\n]*')[ \t]*(?:[;,]|$)`)

// samples returns the places of the fixed strings that could be a text or a pattern.
func (f File) samples() [][]int {
	return slices.DeleteFunc(fixedString().FindAllStringSubmatchIndex(f.code, -1), func(match []int) bool {
		contents := f.text[match[6]+1 : match[7]-1]
		return len(contents) < 2 || strings.ContainsAny(contents, `%\{`) || f.code[match[2]:match[3]] == "__author__"
	})
}

// WithStringsFromInput returns the file with its fixed text and pattern replaced by the two
// lines of standard input. It reports false unless the file has exactly two such strings.
func (f File) WithStringsFromInput() (File, bool) {
	samples := f.samples()
	if len(samples) != 2 || f.ReadsInput() {
		return f, false
	}

	length := func(match []int) int { return match[7] - match[6] }
	lines := []int{0, 1}
	if length(samples[0]) < length(samples[1]) {
		lines = []int{1, 0}
	}

	var edits []edit
	for k, match := range samples {
		if isArray := match[4] >= 0; isArray { // char s[] = "…" has to become a pointer
			edits = append(edits, edit{match[2], match[5], "*" + f.text[match[2]:match[3]]})
		}
		edits = append(edits, edit{match[6], match[7], fmt.Sprintf(languages[f.Language].inputLine, lines[k])})
	}
	return f.edited(edits), true
}

// A Padding is how likely a file's functions are to want strings that begin at position 1.
type Padding uint8

// The likelihoods.
const (
	NeverPadded  Padding = iota // its own caller passes plain strings
	MaybePadded                 // it has no caller to tell by
	LikelyPadded                // it pads strings, or has a type of its own for them
)

var (
	padsStrings = lazy.Regexp(`["'][ #$*@0_-]["']\s*\+\s*\w|["'][ #$*@0-9][A-Za-z]+["']|\.insert\(0,|` +
		`(>>|%s"\s*,)\s*\(?(\w+\s*\+\s*1|&\w+\[1\])|\btypedef\b|\bstruct\b|\[0\]\s*=\s*(\(\w+\)\s*)?(strlen|len)`)
	passesPlainStrings = lazy.Regexp(`["'][A-Za-z]{2,}["']|\bclass Solution\b|\bstrStr\b`)
)

// Padding goes by how the file's own code makes its strings. Without that, code that is
// written for strings from 1 but given them from 0 would pass.
func (f File) Padding() Padding {
	switch {
	case padsStrings().MatchString(f.text):
		return LikelyPadded
	case passesPlainStrings().MatchString(f.text) || f.ReadsInput():
		return NeverPadded
	default:
		return MaybePadded
	}
}
