package check

import (
	"io"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/answer"
	"kmpviz/internal/practice/shell"
	"kmpviz/internal/report/document"
	"kmpviz/internal/words/notation"
)

// WriteText writes the result for a person to read.
func (r Result) WriteText(w io.Writer, width int) error {
	out, n := document.NewText(w, width), r.n
	if assumed := r.assumptions(); assumed != "" {
		out.Paragraph(assumed)
	}
	if r.IsRight() {
		out.Paragraph(r.praise())
		return out.Close()
	}
	k, at := r.closest, r.firstWrong(r.closest)
	marks := make([]string, at+2)
	marks[at+1] = n.Glyphs.Cross
	out.Paragraph(n.Say("check.wrong", locale.Args{"table": k.label()}))
	out.Table(document.TableOf(document.Grid, append(k.heads(len(k.values)),
		notation.Row(k.name(), k.values), notation.Row(n.Word("check.yours"), r.given), marks)...))
	out.Paragraph(k.diagnosis(r.given, k.values, at))
	if other := r.alternative(); other != "" {
		out.Paragraph(other)
	}
	return shell.Offer(w, out, n.Word("check.watch"), k.scene(r.given, at), n.Language)
}

func (r Result) firstWrong(k key) int {
	_, first := answer.Differences(r.given, k.values)
	return first
}

// assumptions says where the request was not taken at its word.
func (r Result) assumptions() (said string) {
	if !r.isLiteral {
		said = r.n.Say("check.read_as", locale.Args{"pattern": r.n.Prefix(r.pattern, r.pattern.Len()), "m": strconv.Itoa(r.pattern.Len())})
	}
	if named := namedBy(r.label); named != anyTable && named != r.kind && r.kind != exercise.DFA && r.kind != exercise.Shift {
		said = r.n.Sentences(said, r.n.Say("check.overruled", locale.Args{"named": named.String(), "kind": r.kind.String()}))
	}
	return said
}

func (r Result) praise() string {
	var labels []string
	for _, k := range r.right {
		labels = append(labels, k.label())
	}
	praise := r.n.Say("check.right", locale.Args{"tables": r.n.List(labels...)})
	if r.label.NamesPMT() && r.kind == exercise.Next && !slices.ContainsFunc(r.right, key.isPMT) {
		return r.n.Sentences(praise, r.n.Say("check.not_pmt", locale.Args{"values": notation.Numbers(algo.PMT.Values(r.pattern, algo.Next))}))
	}
	return praise
}

// alternative names another row that the answer is, or may have been meant as.
func (r Result) alternative() string {
	if _, isTable := r.closest.row.(tableRow); isTable && len(r.elsewhere) > 0 {
		return "" // the diagnosis has said which
	}
	others := shiftKeys(r.n, r.pattern, algo.Next, algo.Nextval)
	for char := range r.pattern.Alphabet() {
		others = append(others, equalTo(r.given, dfaKeys(r.n, r.pattern, char))...)
	}
	if right := slices.Concat(r.elsewhere, equalTo(r.given, others)); len(right) > 0 {
		facts := locale.Args{"given": right[0].label(), "kind": right[0].kind.String()}
		if right[0].kind == r.kind {
			return r.n.Say("check.other_row", facts)
		}
		return r.n.Sentences(r.n.Say("check.other_row", facts), r.n.Say("check.other_kind", facts))
	}
	k := r.alsoClose
	if k.row == nil {
		return ""
	}
	at := r.firstWrong(k)
	return r.n.Say("check.also_close", locale.Args{
		"table": k.label(), "values": notation.Numbers(k.values), "entry": k.entry(at), "got": strconv.Itoa(r.given[at]), "want": strconv.Itoa(k.values[at]),
	})
}
