package table

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"sync"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
	"kmpviz/internal/views"
)

// These helpers draw many steps, and read each picture back as a person would.

// roomy returns options with room for all of a short pattern's picture.
func roomy(convention algo.Convention) views.Options {
	o := viewtest.Options(200, 29, convention)
	o.Hidden = views.Code | views.Narration
	return o
}

// draw returns the picture of a step without its blank lines.
func draw(view views.View, step int64, o views.Options) canvas.Block {
	return slices.DeleteFunc(viewtest.Draw(view, step, o), func(line canvas.Line) bool { return len(line) == 0 })
}

// A frame is the picture of a step, with the steps of the trace that led up to it.
type frame struct {
	pattern    string
	kind       algo.TableKind
	convention algo.Convention // that the picture should be in
	done       []algo.TableStep
	now        algo.TableStep // the last of them
	picture    canvas.Block
}

var somePatterns = append(fixture.AllStrings("ab", 4), "abacababc", "aabaabaaa", "aaaab", "abcabcac")

// frames has every step of some patterns. Each convention has its turn with each kind of table.
var frames = sync.OnceValue(func() []frame {
	var all []frame
	for k, pattern := range somePatterns {
		for turn, kind := range []algo.TableKind{algo.Next, algo.Next, algo.Nextval} {
			convention := algo.Conventions()[(k+3*turn)%len(algo.Conventions())]
			all = slices.AppendSeq(all, framesOf(pattern, kind, convention))
		}
	}
	return all
})

func framesOf(pattern string, kind algo.TableKind, convention algo.Convention) iter.Seq[frame] {
	view := New(fixture.Pattern(pattern), kind)
	steps := slices.Collect(fixture.Pattern(pattern).TableSteps(kind))

	return func(yield func(frame) bool) {
		for k, now := range steps {
			f := frame{
				pattern:    pattern,
				kind:       kind,
				convention: convention.For(kind),
				done:       steps[:k+1],
				now:        now,
				picture:    draw(view, int64(k+1), roomy(convention)),
			}
			if !yield(f) {
				return
			}
		}
	}
}

func (f frame) fail(t *testing.T, format string, args ...any) {
	t.Helper()

	problem := fmt.Sprintf(format, args...)
	t.Fatalf("%s of %s in %s, at %+v: %s\n%s", f.kind, f.pattern, f.convention, f.now, problem, f.picture)
}

func (f frame) isNextvalStep() bool {
	return f.now.Action == algo.TableKeep || f.now.Action == algo.TableInherit
}

// position returns an index of the pattern as the convention counts it.
func (f frame) position(j int) int { return j + f.convention.Base() }

// rowsOf returns the lines that begin with a label.
func rowsOf(picture canvas.Block, label string) canvas.Block {
	var rows canvas.Block
	for _, line := range picture {
		if strings.HasPrefix(line[0].Text, label) {
			rows = append(rows, line)
		}
	}
	return rows
}

func (f frame) patternRow() canvas.Line { return rowsOf(f.picture, "pattern P")[0] }

// isNested reports whether the step falls back to a border that isn't empty.
func (f frame) isNested() bool { return f.now.Action == algo.TableFallback && f.now.Value > 0 }

// overlaps reports whether, at such a step, either border's ends overlap.
func (f frame) overlaps() bool { return 2*f.now.J > f.now.I || 2*f.now.Value > f.now.J }

// cell returns what a row has in a column. Column 0 is that of P[0].
func (f frame) cell(row canvas.Line, column int) canvas.Span {
	firstTile := f.patternRow()[1]
	middle := firstTile.Column + firstTile.Width/2 + column*(firstTile.Width+1)

	for _, span := range row {
		if span.Column <= middle && middle < span.Column+span.Width {
			span.Text = strings.TrimSpace(span.Text)
			return span
		}
	}
	return canvas.Span{}
}

// bordersOf returns the length of every border of s, longest first and ending with 0.
func bordersOf(s string) []int {
	var lengths []int
	for length := len(s) - 1; length >= 0; length-- {
		if strings.HasSuffix(s, s[:length]) {
			lengths = append(lengths, length)
		}
	}
	return lengths
}

// isAtAnEnd reports whether position j is among the first or the last few of k characters.
func isAtAnEnd(j, few, k int) bool { return 0 <= j && j < k && (j < few || j >= k-few) }
