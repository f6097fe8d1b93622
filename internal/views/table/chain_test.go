package table

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/canvas"
	"kmpviz/internal/test/fixture"
	"kmpviz/internal/test/viewtest"
)

// chainRows returns the rows of the card under its heading, without the sides of the box.
func chainRows(picture canvas.Block) canvas.Block {
	var rows canvas.Block
	for _, line := range rowsOf(picture, "│")[1:] {
		if inside := line[1 : len(line)-1]; len(inside) > 0 {
			rows = append(rows, inside)
		}
	}
	return rows
}

// borderBeingTried returns the j that a step leaves.
func borderBeingTried(f frame) int {
	if f.now.Action == algo.TableFallback || f.isNextvalStep() {
		return f.now.Value
	}
	return f.now.J
}

func wantedStatus(f frame, length int) (canvas.Role, string) {
	now, p := f.now, f.pattern
	isCompared := now.Action == algo.TableCompare || now.Action == algo.TableSet

	switch {
	case length < borderBeingTried(f), now.I == len(p):
		return canvas.Strong, "" // the row ends in its length
	case length == borderBeingTried(f) && !isCompared:
		return canvas.Accent, " ◂ try this"
	case f.isNextvalStep():
		return canvas.Mismatched, " ✗ doomed"
	case p[length] == p[now.I]:
		return canvas.Matched, " ✓ grows"
	default:
		return canvas.Mismatched, " ✗ can't grow"
	}
}

func TestTheChainListsEveryBorderAndWhatBecameOfIt(t *testing.T) {
	for _, f := range frames() {
		i := f.now.I
		if i == 0 {
			continue
		}

		title := fmt.Sprintf("Borders of P[%d..%d]", f.position(0), f.position(i-1))
		rows := chainRows(f.picture)
		lengths := bordersOf(f.pattern[:i])
		if !strings.Contains(f.picture.String(), title) || len(rows) != len(lengths) {
			f.fail(t, "want %q with the lengths %v", title, lengths)
		}

		for y, length := range lengths {
			chars := strings.Split(f.pattern[:i], "")
			for j := length; j < i-length; j++ {
				chars[j] = "·"
			}

			role, status := wantedStatus(f, length)
			want := fmt.Sprintf("%s %d%s", strings.Join(chars, " "), length, status)
			if row := rows[y]; viewtest.Words(row) != want || row[len(row)-1].Role != role {
				f.fail(t, "want %q, ending in role %d", want, role)
			}
		}
	}
}

// wantedChainBackground returns the colour of position j in the row of a border.
func wantedChainBackground(f frame, length, j int) canvas.Role {
	i := f.now.I
	current := borderBeingTried(f)

	switch {
	case !isAtAnEnd(j, length, i), length < current:
		return canvas.Plain
	case f.isNested() && length == current:
		return canvas.Inner
	case length == current, f.isNested() && length == f.now.J:
		return canvas.Border
	default:
		return canvas.Strong
	}
}

func TestTheChainColoursTheBorderBeingTried(t *testing.T) {
	for _, f := range frames() {
		for y, length := range bordersOf(f.pattern[:f.now.I]) {
			for j, cell := range chainRows(f.picture)[y][:f.now.I] {
				if want := wantedChainBackground(f, length, j); cell.Background != want {
					f.fail(t, "position %d of border %d is on background %d, want %d", j, length, cell.Background, want)
				}
			}
		}
	}
}

// lengthsIn returns the number in each row of a chain.
func lengthsIn(picture canvas.Block) []string {
	var lengths []string
	for _, row := range chainRows(picture) {
		lengths = append(lengths, regexp.MustCompile(`\d+`).FindString(row.String()))
	}
	return lengths
}

func TestConcealHidesTheBordersStillToBeTried(t *testing.T) {
	const step = 19 // j has fallen from 3 to 1
	o := roomy(algo.PMT)
	o.Conceal = true

	picture := draw(New(fixture.Pattern("abacababc"), algo.Next), step, o)
	if want := []string{"3", "1"}; !slices.Equal(lengthsIn(picture), want) {
		t.Errorf("want the lengths %v in\n%s", want, picture)
	}
}

func TestALongChainScrollsToTheBorderBeingTried(t *testing.T) {
	const pattern = "aaaaaaaaaaaab"

	scrolled := 0
	for f := range framesOf(pattern, algo.Next, algo.PMT) {
		if f.now.I < len(pattern)-1 {
			continue
		}

		lengths := lengthsIn(f.picture)
		current := strconv.Itoa(max(borderBeingTried(f), 0))
		isScrolled := lengths[0] != "11"
		if !slices.Contains(lengths, current) || isScrolled && lengths[len(lengths)-1] != current {
			f.fail(t, "the list should go just far enough to show %s", current)
		}
		if isScrolled {
			scrolled++
		}
	}

	if scrolled == 0 {
		t.Error("the chain never had to scroll")
	}
}

func TestTheLongestChainIsCounted(t *testing.T) {
	for _, pattern := range fixture.AllStrings("ab", 8) {
		want := 0
		for k := 1; k <= len(pattern); k++ {
			want = max(want, len(bordersOf(pattern[:k])))
		}

		if got := longestChain(fixture.Pattern(pattern)); got != want {
			t.Fatalf("%s: got %d, want %d", pattern, got, want)
		}
	}
}
