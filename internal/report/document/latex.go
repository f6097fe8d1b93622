package document

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"kmpviz/internal/canvas"
)

// LaTeXPageWidth is how many typewriter characters fit across the page.
const LaTeXPageWidth = 84

// The preamble is latexPackages, then one of the choices of fonts, then latexSettings.
const (
	latexPackages = `\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amssymb,color,longtable}`

	latinFonts = `\usepackage[T1]{fontenc}\usepackage{lmodern}`

	// The usual font of ctex lacks some Traditional characters. Its fallback is
	// one that TeX Live has under either of two names.
	chineseFonts = `\usepackage[scheme=plain]{ctex}
\newcommand{\fallback}[1]{\IfFontExistsTF{#1}{\xeCJKsetup{AutoFallBack}%
\setCJKfallbackfamilyfont{\CJKrmdefault}{#1}\setCJKfallbackfamilyfont{\CJKttdefault}{#1}}}
\fallback{bsmi00lp.ttf}{\fallback{AR PL Mingti2L Big5}{}}`

	latexSettings = `\setlength{\parindent}{0pt}\setlength{\parskip}{1ex}\setlength{\tabcolsep}{4pt}
% A tile's padding takes no room.
\newcommand{\tile}[3]{{\fboxsep=2pt\hspace*{-2pt}\colorbox[RGB]{#1}{\color[RGB]{#2}\vphantom{bp}#3}\hspace*{-2pt}}}
\raggedright`
)

type latexWriter struct{ output }

// NewLaTeX returns a writer of a whole LaTeX document. One with Chinese in it
// needs xelatex and ctex; any other compiles with pdflatex too. The fonts are chosen
// at the start, from the language and from what will be quoted of the user's text.
func NewLaTeX(out io.Writer, lang language.Tag, quoted ...string) Writer {
	w := &latexWriter{newOutput(out)}

	fonts := latinFonts
	if lang != language.English || slices.ContainsFunc(quoted, hasChinese) {
		w.writeLine("% !TeX program = xelatex")
		fonts = chineseFonts
	}

	w.writeBlock(latexPackages)
	w.writeLine(fonts)
	w.writeLine(latexSettings)
	w.writeLine(`\begin{document}`)
	return w
}

func (w *latexWriter) Title(text string) { w.writeBlock(`\section*{` + escapeLaTeX(text) + "}") }

func (w *latexWriter) Heading(text string) {
	w.writeBlock(`\filbreak\subsubsection*{` + escapeLaTeX(text) + "}")
}

func (w *latexWriter) Paragraph(text string) { w.writeBlock(escapeLaTeX(text)) }

func (w *latexWriter) Legend(entries ...Marked) {
	w.writeBlock(joinLegend(entries, latexTile, `\quad `))
}

func (w *latexWriter) NewPage() { w.writeBlock(`\clearpage`) }

func (w *latexWriter) Close() error {
	w.writeBlock(`\end{document}`)
	return w.output.Close()
}

// latexTile writes text that has a role as a tile, in the colours that it has on a light screen.
func latexTile(marked Marked) string {
	text := escapeLaTeX(marked.Text)
	if marked.Role == canvas.Plain {
		return text
	}

	look := canvas.Span{Background: marked.Role}.Style(canvas.OnLight)
	return `\tile{` + latexRGB(look.Background) + "}{" + latexRGB(look.Foreground) + "}{" + text + "}"
}

func latexRGB(colour canvas.Colour) string {
	rgb := colour.RGBA()
	return fmt.Sprintf("%d,%d,%d", rgb.R, rgb.G, rgb.B)
}

func (w *latexWriter) Table(table Table) {
	for from, to := range bands(latexWidths(table), 1, LaTeXPageWidth) {
		w.writeBand(table, from, to)
	}
}

// latexWidths returns the width of each column, in typewriter characters. The box
// of a code point is wider than the character that it replaces.
func latexWidths(table Table) []int {
	const codePointWidth = 5

	widths := table.columnWidths()
	for column := range widths {
		for row := range table.Rows {
			codePoints := strings.Count(escapeLaTeX(table.Cell(row, column)), "U+")
			widths[column] = max(widths[column], codePoints*codePointWidth)
		}
	}
	return widths
}

func (w *latexWriter) writeBand(table Table, from, to int) {
	format := latexFormatOf(table.Style)
	columns := format.labelColumn + strings.Repeat(format.otherColumn, to-from)

	settings := `\ttfamily\renewcommand{\arraystretch}{` + format.rowHeight + "}"
	w.writeBlock("{" + settings + `\begin{` + format.environment + "}{" + columns + "}" + format.rule)

	for row := range table.rowsOfBand(from, to) {
		cells := make([]string, 0, 1+to-from)
		cells = append(cells, latexTile(table.markedCell(row, 0)))
		for column := from; column < to; column++ {
			cells = append(cells, latexCell(table.markedCell(row, column), table.Style))
		}

		rule := format.rule
		if row == 0 {
			rule = `\hline`
		}
		w.writeLine(strings.Join(cells, " & ") + ` \\` + rule)
	}
	w.writeLine(`\end{` + format.environment + "}}")
}

// latexCell gives an empty or short cell of Boxes a fixed width, so that there is room to write in it.
func latexCell(cell Marked, style Style) string {
	if style == Boxes && len(cell.Text) <= len("-1") {
		return `\makebox[1.4em]{` + latexTile(cell) + "}"
	}
	return latexTile(cell)
}

// A latexFormat is how LaTeX sets a style of table.
type latexFormat struct {
	environment              string
	labelColumn, otherColumn string // as the environment's argument has them
	rule                     string // above the table and under each row
	rowHeight                string // as a multiple of the usual one
}

func latexFormatOf(style Style) latexFormat {
	format := latexFormat{
		environment: "tabular",
		labelColumn: "l|",
		otherColumn: "c",
		rowHeight:   "1.1",
	}

	switch style {
	case Boxes:
		format.labelColumn = "|l|"
		format.otherColumn = "c|"
		format.rule = `\hline`
		format.rowHeight = "1.6"
	case Words:
		format.environment = "longtable" // it may run over several pages
		format.otherColumn = "l"
	case Grid, Figures:
	}
	return format
}
