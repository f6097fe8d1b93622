package model

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/render"
)

// A picker is a list to choose from.
type picker struct {
	titleID string
	count   int
	at      int
	item    func(k int) (name, detail string)
	toggle  func(k int) // nil unless several can be chosen
	choose  func(k int)
}

func (p *picker) press(a *app, msg tea.KeyMsg) {
	switch {
	case key.Matches(msg, cancel):
		a.dialog = nil
	case key.Matches(msg, down, onwards):
		p.at = (p.at + 1) % p.count
	case key.Matches(msg, up, backwards):
		p.at = (p.at + p.count - 1) % p.count
	case key.Matches(msg, space) && p.toggle != nil:
		p.toggle(p.at)
	case key.Matches(msg, confirm, space):
		a.dialog = nil
		p.choose(p.at)
	default:
		a.performAnywhere(msg)
	}
}

func (p *picker) draw(a *app, rows int) (body, foot canvas.Block) {
	s := a.screen()
	names, details := make([]string, p.count), make([]string, p.count)
	for k := range p.count {
		names[k], details[k] = p.item(k)
	}
	body, rows = canvas.Block{a.heading(p.titleID), nil}, max(rows-cardChrome, 1)
	top, column := max(min(p.at-rows/2, p.count-rows), 0), canvas.Widest(names...)+5
	for k := top; k < min(top+rows, p.count); k++ {
		var line canvas.Line
		role := canvas.Plain
		if k == p.at {
			role = canvas.Accent
			line.Put(1, role, s.Glyphs.Right)
		} else if k == top && k > 0 || k == top+rows-1 && k < p.count-1 {
			line.Put(1, canvas.Quiet, s.Glyphs.Cut)
		}
		line.Put(3, role, names[k])
		line.Put(column, canvas.Quiet, canvas.Shorten(details[k], a.width-column, s.Glyphs.Cut))
		body = append(body, line)
	}
	first := hint(s.Glyphs.KeysUp, "choose")
	if p.toggle != nil {
		first = hint("Space", "toggle")
	}
	return body, canvas.Block{s.Hints(first, hint("Enter", "apply"), hint("Esc", "cancel"))}
}

func (a *app) pickExample() {
	var lessons []examples.Lesson
	for _, name := range append(examples.LessonNames(), examples.Names()...) {
		lesson, _ := examples.Named(name)
		lessons = append(lessons, lesson)
	}
	a.show(&picker{
		titleID: "picker.examples", count: len(lessons),
		item:   func(k int) (string, string) { return lessons[k].Name, lessons[k].Title.In(a.language) },
		choose: func(k int) { a.open(lessons[k], len(lessons[k].Scenes) > 1) },
	})
}

func (a *app) pickRunners() {
	all, chosen := algo.Algorithms(), map[algo.Algorithm]bool{}
	for _, search := range a.scene.Race() {
		chosen[search.Options().Algorithm] = true
	}
	a.show(&picker{
		titleID: "picker.runners", count: len(all),
		item: func(k int) (string, string) {
			box := "[ ] "
			if chosen[all[k]] {
				box = "[x] "
			}
			return box + a.screen().Algorithm(all[k]), ""
		},
		toggle: func(k int) { chosen[all[k]] = !chosen[all[k]] },
		choose: func(int) {
			a.scene.Runners = slices.DeleteFunc(all, func(algorithm algo.Algorithm) bool { return !chosen[algorithm] })
			a.reconfigure(render.Compare)
		},
	})
}
