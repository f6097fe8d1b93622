package document

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"kmpviz/internal/canvas"

	"github.com/clipperhouse/uax29/v2/graphemes"
)

// LaTeXPage is how many typewriter characters fit across the page.
const LaTeXPage = 84

// latexSpellings has the characters that can't stand for themselves: markup,
// halves of ligatures, and the marks that tables are drawn with.
var latexSpellings = map[string]string{
	`\`: `\textbackslash{}`, "{": `\{`, "}": `\}`, "$": `\$`, "%": `\%`, "&": `\&`, "#": `\#`, "_": `\_`,
	"^": `\textasciicircum{}`, "~": `\textasciitilde{}`, "<": `\textless{}`, ">": `\textgreater{}`,
	"|": `\textbar{}`, `"`: `\textquotedbl{}`, "'": `\textquotesingle{}`, "`": `\textasciigrave{}`,
	"“": `\textquotedblleft{}`, "”": `\textquotedblright{}`, "[": "{[}", "]": "{]}", "*": "{*}", "-": "-{}", ",": ",{}",
	"✓": `$\checkmark$`, "✗": `$\times$`, "·": `$\cdot$`, "…": `\dots{}`, "␣": `\textvisiblespace{}`,
	"⇥": `$\rightarrowtail$`, "↵": `$\hookleftarrow$`, "▯": `$\square$`, "▒": `$\blacksquare$`,
}

// chineseFonts backs up ctex's usual font, which lacks some Traditional
// characters, with one that TeX Live has under either of two names.
const chineseFonts = `\usepackage[scheme=plain]{ctex}
\newcommand{\fallback}[1]{\IfFontExistsTF{#1}{\xeCJKsetup{AutoFallBack}%
\setCJKfallbackfamilyfont{\CJKrmdefault}{#1}\setCJKfallbackfamilyfont{\CJKttdefault}{#1}}}
\fallback{bsmi00lp.ttf}{\fallback{AR PL Mingti2L Big5}{}}`

type latex struct{ output }

// NewLaTeX returns a writer of a whole LaTeX document. One with Chinese in it
// needs xelatex and ctex; any other compiles with pdflatex too.
func NewLaTeX(w io.Writer, chinese bool) Writer {
	l := &latex{newOutput(w)}
	fonts := `\usepackage[T1]{fontenc}\usepackage{lmodern}`
	if chinese {
		l.line("% !TeX program = xelatex")
		fonts = chineseFonts
	}
	l.line(`\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amssymb,color,longtable}
` + fonts + `
\setlength{\parindent}{0pt}\setlength{\parskip}{1ex}\setlength{\tabcolsep}{4pt}
% A tile's padding takes no room.
\newcommand{\tile}[3]{{\fboxsep=2pt\hspace*{-2pt}\colorbox[RGB]{#1}{\color[RGB]{#2}\vphantom{bp}#3}\hspace*{-2pt}}}
\raggedright
\begin{document}`)
	l.started = true
	return l
}

// IsChinese reports whether s has a character that needs a Chinese font.
func IsChinese(s string) bool { return strings.ContainsFunc(s, isChinese) }

func isChinese(r rune) bool {
	return '\u4e00' <= r && r <= '\u9fa5' || '\u3001' <= r && r <= '\u3011' || '\uff01' <= r && r <= '\uff5e'
}

// escapeLaTeX writes a character that the fonts may lack as its code point,
// since TeX would drop it without a word.
func escapeLaTeX(s string) string {
	var out strings.Builder
	for chars := graphemes.FromString(s); chars.Next(); {
		char := chars.Value()
		runes := []rune(char)
		if spelling, ok := latexSpellings[char]; ok {
			out.WriteString(spelling)
		} else if r := runes[0]; len(runes) == 1 && (r <= '~' || r <= 'ÿ' && unicode.IsLetter(r) || isChinese(r)) {
			out.WriteString(char)
		} else {
			fmt.Fprintf(&out, `\fbox{\tiny %s}`, strings.Trim(fmt.Sprintf("%U", runes), "[]"))
		}
	}
	return out.String()
}

func (l *latex) Title(s string)     { l.block(`\section*{` + escapeLaTeX(s) + "}") }
func (l *latex) Heading(s string)   { l.block(`\filbreak\subsubsection*{` + escapeLaTeX(s) + "}") }
func (l *latex) Paragraph(s string) { l.block(escapeLaTeX(s)) }
func (l *latex) NewPage()           { l.block(`\clearpage`) }

func (l *latex) Legend(entries ...Marked) { l.block(setAll(entries, boxed, `\quad `)) }

// boxed sets marked text as a tile, in the colours that it has on the screen.
func boxed(m Marked) string {
	if m.Role == canvas.Plain {
		return escapeLaTeX(m.Text)
	}
	look := canvas.Span{Ground: m.Role}.Look(canvas.Colours256)
	rgb := func(c canvas.Colour) string {
		rgb := c.RGBA()
		return fmt.Sprintf("%d,%d,%d", rgb.R, rgb.G, rgb.B)
	}
	return `\tile{` + rgb(look.Ground) + "}{" + rgb(look.Ink) + "}{" + escapeLaTeX(m.Text) + "}"
}

func (l *latex) block(s string) {
	l.beginBlock()
	l.line(s)
}

func (l *latex) Table(table Table) {
	// A code point's box is wider than the character that it replaces.
	widths := table.widths()
	for column := range widths {
		for row := range table.Rows {
			widths[column] = max(widths[column], 5*strings.Count(escapeLaTeX(table.Cell(row, column)), "U+"))
		}
	}
	environment := "tabular"
	if table.Style == Words { // which may run over pages
		environment = "longtable"
	}
	for from, to := range bands(widths, 1, LaTeXPage) {
		band := []int{0}
		for column := from; column < to; column++ {
			band = append(band, column)
		}
		spec, rule, stretch := "l|"+strings.Repeat("c", len(band)-1), "", "1.1"
		switch table.Style {
		case Boxes:
			spec, rule, stretch = "|l|"+strings.Repeat("c|", len(band)-1), `\hline`, "1.6"
		case Words:
			spec = "l|" + strings.Repeat("l", len(band)-1)
		case Grid, Figures:
		}
		l.block(`{\ttfamily\renewcommand{\arraystretch}{` + stretch + `}\begin{` + environment + "}{" + spec + "}" + rule)
		for row := range table.rowsIn(from, to) {
			cells := make([]string, len(band))
			for k, column := range band {
				cells[k] = boxed(table.marked(row, column))
				if table.Style == Boxes && k > 0 && len(table.Cell(row, column)) <= len("-1") {
					cells[k] = `\makebox[1.4em]{` + cells[k] + "}"
				}
			}
			end := rule
			if row == 0 {
				end = `\hline`
			}
			l.line(strings.Join(cells, " & ") + ` \\` + end)
		}
		l.line(`\end{` + environment + "}}")
	}
}

func (l *latex) Close() error {
	l.block(`\end{document}`)
	return l.output.Close()
}
