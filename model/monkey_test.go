package model

import (
	"flag"
	"math/rand/v2"
	"strings"
	"testing"
	"time"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/fixture"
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
	case 4, 5, 6:
		return frameTick(a.animation.generation - r.IntN(4)/3)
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
		a.animation.enabled = true
		for k := range spell {
			if a.Update(randomMessage(r, a)); a.indexing && r.IntN(10) == 0 {
				a.timeline().Index(1 << 17)
				a.Update(indexed{})
			}
			if problem := screenProblem(a); problem != "" {
				t.Fatalf("seed %d, message %d, at %d×%d: %s\n%s", seed, k, a.width, a.height, problem, a.View())
			}
		}
	}
}

// screenProblem looks at what was drawn before the crop, and at what is left.
func screenProblem(a *app) string {
	layout := a.screen().LayOut(a.content())
	if lost := fixture.Overflow(layout, a.width, a.height); lost != "" && a.width >= 60 && a.height >= 16 {
		return lost // on a smaller screen, cropping is allowed
	}
	frame := layout.Block(a.width, a.height).String()
	switch lines := strings.Split(frame, "\n"); {
	case len(lines) > a.height || canvas.Widest(lines...) > a.width:
		return "it is too large"
	case strings.ContainsFunc(frame, func(r rune) bool { return r != '\n' && r != '\u200d' && unicode.In(r, unicode.Cc, unicode.Cf) }):
		return "it has a control code"
	case strings.Contains(frame, locale.Broken):
		return "a message is broken"
	default:
		return ""
	}
}
