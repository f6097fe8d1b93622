package home

import (
	"strconv"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/checkscreen"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/lessonscreen"
	"kmpviz/internal/tui/quizscreen"
	"kmpviz/internal/tui/screen"
)

// An item is a row of the menu.
type item uint8

const (
	goOn item = iota
	explore
	learn
	practise
	compare
	checkTable
	changeSettings
)

// items returns those that the menu has now.
func (s *Screen) items() []item {
	items := []item{goOn, explore, learn, practise, compare, checkTable, changeSettings}
	if s.left == nil {
		return items[1:]
	}
	return items
}

// open leads to the item at the cursor.
func (s *Screen) open() tui.Request {
	switch s.current {
	case goOn:
		left := s.left
		s.left = nil
		s.current = explore
		return tui.Show{Screen: left}
	case explore:
		return tui.Show{Screen: newChooser(s.settings, toStep)}
	case learn:
		return tui.OpenCourse{}
	case practise:
		return tui.Show{Screen: quizscreen.Overview(s.settings)}
	case compare:
		return tui.Show{Screen: newChooser(s.settings, toRace)}
	case checkTable:
		return tui.Show{Screen: checkscreen.Open(s.settings)}
	default:
		return tui.Show{Screen: newSettings(s.settings, func() { s.left = nil })}
	}
}

func (s *Screen) row(d screen.Display, it item) screen.MenuRow {
	row := func(nameID, detail string) screen.MenuRow {
		return screen.MenuRow{Name: d.Word(nameID), NameRole: canvas.Strong, Detail: detail}
	}

	switch it {
	case goOn:
		return row("home.go_on", s.left.Whereabouts(d))
	case explore:
		return row("home.explore", d.Word("home.about_explore"))
	case learn:
		return row("home.learn", s.aboutCourse(d))
	case practise:
		return row("home.practise", s.aboutPractice(d))
	case compare:
		return row("home.compare", d.Word("home.about_compare"))
	case checkTable:
		return row("home.check", d.Word("home.about_check"))
	default:
		return row("home.settings", s.aboutSettings(d))
	}
}

func (s *Screen) aboutCourse(d screen.Display) string {
	if s.settings.Memory.CourseScene() <= 1 {
		return d.Word("home.about_learn")
	}

	place := lessonscreen.SavedPlace(s.settings)
	if place.IsDone {
		return d.Word("home.learnt")
	}
	return d.Say("home.learning", locale.Args{
		"n":     strconv.Itoa(place.At + 1),
		"count": strconv.Itoa(len(place.Course.Scenes)),
		"title": place.Course.Scenes[place.At].Title.In(d.Language),
	})
}

func (s *Screen) aboutPractice(d screen.Display) string {
	usual := quiz.UsualAmong(quiz.KindsToLearn(), s.settings.Convention)

	var labels []string
	for _, kind := range s.settings.Memory.Skills().ShakyAmong(usual) {
		labels = append(labels, quiz.KindLabel(d.Printer, kind))
	}

	if len(labels) == 0 {
		return d.Word("home.about_practise")
	}
	return d.Say("home.due", locale.Args{"kinds": d.List(labels...)})
}

func (s *Screen) aboutSettings(d screen.Display) string {
	book := s.settings.KnownBook()
	if book == nil {
		return d.Word("home.about_settings")
	}

	parts := []string{locale.OwnName(d.Language), dialog.BookName(d, book), codeName(d, s.settings.Style.Language)}
	return strings.Join(parts, " "+d.Glyphs.Dot+" ")
}
