package model

import (
	"flag"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"time"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/dialog"
	"kmpviz/internal/locale"
	"kmpviz/internal/replay"
	"kmpviz/render"
)

var monkeyMessages = flag.Int("monkey", 20_000, "how many messages the monkey sends")

func randomString(r *rand.Rand, letters []string, length int) (s string) {
	for range length {
		s += letters[r.IntN(len(letters))]
	}
	return s
}

func randomMessage(r *rand.Rand, a *app) tea.Msg {
	keys := strings.Fields(`right right right pgdown pgdown left pgup down up j k n N g G : + - space 1 2 3 4 5 0 tab shift+tab
		a b c m L e o w p t ] [ ? / esc enter enter enter backspace delete home end ctrl+u 串 lll`)
	switch r.IntN(20) {
	case 0:
		sizes := [][2]int{{80, 24}, {60, 16}, {160, 45}, {1 + r.IntN(70), 1 + r.IntN(20)}, {r.IntN(250), r.IntN(70)}}
		size := sizes[r.IntN(len(sizes))]
		return tea.WindowSizeMsg{Width: size[0], Height: size[1]}
	case 1:
		return tea.MouseMsg{X: r.IntN(a.width), Y: []int{0, a.height - 2, r.IntN(a.height)}[r.IntN(3)], Button: tea.MouseButton(r.IntN(6))}
	case 2:
		return tick{a.clock.generation, time.Unix(int64(r.IntN(3)), 0)}
	case 3:
		letters := []string{"a", "a", "b", "串", "👩‍👩‍👧", "\x1b[2J", "\n", "\u202e", "\u0301", "-1 "}
		return tea.KeyMsg{Type: tea.KeyRunes, Paste: true, Runes: []rune(randomString(r, letters[:1+r.IntN(len(letters))], r.IntN(40)))}
	default:
		return keyMsg(keys[r.IntN(len(keys))])
	}
}

func TestMonkey(t *testing.T) {
	const spell = 500
	tour, _ := examples.Named("tour")
	for seed := range *monkeyMessages / spell {
		r := rand.New(rand.NewPCG(uint64(seed), 0))
		o := []Options{{}, {Lesson: tour, Lecture: true}, {Quiz: &QuizOptions{Seed: uint64(seed)}}, searching(strings.Repeat("aab", 30_000), "aabaac", algo.Options{})}[seed%4]
		o.ASCII = seed%5 == 0
		a := started(o, 80, 24)
		for k := range spell {
			if a.Update(randomMessage(r, a)); a.indexing && r.IntN(10) == 0 {
				a.timeline().Index(1 << 17)
				a.Update(indexed{})
			}
			frame := a.View()
			lines := strings.Split(frame, "\n")
			isRaw := strings.ContainsFunc(frame, func(r rune) bool { return r != '\n' && r != '\u200d' && unicode.In(r, unicode.Cc, unicode.Cf) })
			if len(lines) > a.height || canvas.Widest(lines...) > a.width || isRaw || strings.Contains(frame, locale.Broken) {
				t.Fatalf("seed %d, message %d, at %d×%d:\n%s", seed, k, a.width, a.height, frame)
			}
		}
	}
}

// Whatever keys lead to a question, the screen then has neither the step that
// answers it nor a table to read the answer from.
func TestPredictModeNeverShowsTheAnswerFirst(t *testing.T) {
	tableRow := regexp.MustCompile(`(?m)^ (pmt|nextval|next|last|good|other)((?: +[-\d?]+| *\[-?\d+\]| *\(-?\d+\))*)`)
	asked := map[replay.DecisionKind]int{}
	for seed := range 300 {
		r := rand.New(rand.NewPCG(uint64(seed), 1))
		o := searching(randomString(r, []string{"a", "a", "b"}, 16), randomString(r, []string{"a", "b"}, 2+r.IntN(5)), algo.Options{Algorithm: algo.Algorithms()[seed%6], All: true})
		o.Convention = algo.Conventions()[r.IntN(6)]
		a := started(o, 160, 45).typed("w 3 G 1 p " + []string{"1", "1", "2", "3", "4"}[r.IntN(5)])
		for range 25 {
			before := a.step()
			a.Update([]tea.Msg{keyMsg("l"), keyMsg("j"), keyMsg("G"), keyMsg("n"), tea.MouseMsg{Button: tea.MouseButtonWheelDown}}[r.IntN(5)])
			for step := before + 1; step <= a.step(); step++ {
				if d, ok := a.timeline().Decision(step); ok {
					t.Fatalf("seed %d: %+v was played unasked", seed, d)
				}
			}
			q, ok := a.dialog.(*dialog.Question)
			if !ok {
				continue
			}
			asked[q.Kind]++
			frame, rows := a.View(), tableRow.FindAllStringSubmatch(a.View(), -1)
			leaks := a.step() >= q.Reveal || strings.Contains(frame, "would put") || strings.Contains(frame, "└")
			if a.scene.View == render.Table {
				n := a.screen().With(o.Convention.For(a.scene.Options.Algorithm.TableKind()), algo.Next)
				row := rows[0]
				if q.Nextval {
					row = rows[1]
				}
				first, _ := n.Convention.Entries(0)
				leaks = leaks || len(strings.Fields(strings.NewReplacer("[", " ", "]", " ").Replace(row[2]))) > q.K-first
				leaks = leaks || !strings.Contains(frame, "What is "+row[1]+strings.TrimPrefix(n.Entry(q.K), n.TableName()))
			} else {
				for _, row := range rows { // but for the entry that the last step used
					leaks = leaks || regexp.MustCompile(` -?\d`).MatchString(row[2])
				}
			}
			if leaks {
				t.Fatalf("seed %d: %+v is given away by\n%s", seed, q.Decision, frame)
			}
			a.typed("enter")
		}
	}
	if len(asked) != 6 {
		t.Errorf("some kinds of question never came up: %v", asked)
	}
}
