package lessonscreen

// This file has what is remembered of a lesson: the place in the built-in course.

import (
	"cmp"
	"strconv"
	"sync"

	"kmpviz/examples"
	"kmpviz/internal/lesson"
	"kmpviz/internal/locale"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/screen"
)

// A Place is how far the learner has got in the course.
type Place struct {
	Course examples.Lesson
	At     int  // the scene to go on with, from 0
	IsDone bool // whether they have reached its last scene, and so begin again
}

// builtInCourse is read only once, since the home screen draws its place in every frame.
var builtInCourse = sync.OnceValue(func() examples.Lesson {
	course, _ := examples.Named(lesson.Course)
	return course
})

// SavedPlace returns where the course was left.
func SavedPlace(settings *tui.Settings) Place {
	course := builtInCourse()
	saved := settings.Memory.CourseScene()

	if saved >= len(course.Scenes) {
		return Place{Course: course, IsDone: true}
	}
	return Place{Course: course, At: max(saved-1, 0)}
}

// OpenCourse opens the course where it was left.
func OpenCourse(settings *tui.Settings) *Screen {
	place := SavedPlace(settings)
	return New(settings, place.Course, place.At)
}

// savePlace saves a change of scene in the course.
func (s *Screen) savePlace() {
	if s.lesson.Name == lesson.Course && s.at != s.savedAt {
		s.savedAt = s.at
		s.settings.Memory.SetCourseScene(s.at + 1)
	}
}

// Whereabouts implements [tui.Resumable].
func (s *Screen) Whereabouts(d screen.Display) string {
	title := cmp.Or(s.lesson.Title.In(d.Language), s.lesson.Scenes[s.at].Title.In(d.Language))
	return d.Say("home.in_lesson", locale.Args{
		"title": d.Glyphs.Safe(cmp.Or(title, d.Word("home.untitled"))),
		"n":     strconv.Itoa(s.at + 1),
	})
}
