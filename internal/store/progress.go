package store

import (
	"slices"
	"time"

	"kmpviz/algo"
	"kmpviz/algo/exercise"
	"kmpviz/internal/input"
	"kmpviz/internal/practice/quiz"
	"kmpviz/internal/practice/skill"
)

// How much is kept of the strings that were typed.
const (
	mostRecent    = 3
	longestRecent = 2000 // in bytes, of a text and its pattern together
)

// progress is the contents of the progress file.
type progress struct {
	CourseScene int                    `json:"course_scene"` // from 1, or 0 if the course is not begun
	Recent      []typedStrings         `json:"recent"`       // the latest first
	Skills      map[string]skill.Skill `json:"skills"`       // by the kind's name
}

// typedStrings are a text and a pattern as they were typed.
type typedStrings struct {
	Text     string `json:"text"`
	Pattern  string `json:"pattern"`
	IsTokens bool   `json:"tokens"`
}

// CourseScene returns the scene at which the course was left, from 1. It is 0 if the course is not begun.
func (s *Store) CourseScene() int { return s.progress.value.CourseScene }

// SetCourseScene saves the place in the course.
func (s *Store) SetCourseScene(scene int) {
	s.progress.change(func(p *progress) { p.CourseScene = scene })
}

// Strings are a text and a pattern.
type Strings struct {
	Text    *algo.Text
	Pattern *algo.Pattern
}

// Recent returns the last few strings that were typed, the latest first.
func (s *Store) Recent() []Strings {
	var recent []Strings
	for _, typed := range s.progress.value.Recent {
		unit := input.Characters
		if typed.IsTokens {
			unit = input.Tokens
		}

		// Only a file that was edited by hand has strings that can't be read.
		text, textErr := unit.Text(typed.Text)
		pattern, patternErr := unit.Pattern(typed.Pattern)
		if textErr == nil && patternErr == nil {
			recent = append(recent, Strings{text, pattern})
		}
	}
	return recent
}

// AddRecent saves strings that were typed, unless they are long.
func (s *Store) AddRecent(given Strings) {
	if given.Text.Len() > longestRecent { // it may be a whole book, which is not worth copying
		return
	}

	latest := typedStrings{input.Typed(given.Text), input.Typed(given.Pattern.Text), given.Pattern.IsTokens()}
	if len(latest.Text)+len(latest.Pattern) > longestRecent {
		return
	}

	s.progress.change(func(p *progress) {
		others := slices.DeleteFunc(p.Recent, func(typed typedStrings) bool { return typed == latest })
		p.Recent = append([]typedStrings{latest}, others...)
		p.Recent = p.Recent[:min(len(p.Recent), mostRecent)]
	})
}

// Skills returns how each kind of question has gone.
func (s *Store) Skills() skill.Skills {
	skills := skill.Skills{}
	for _, kind := range quiz.Kinds() {
		skills[kind] = s.progress.value.skillAt(kind)
	}
	return skills
}

// RecordAnswer saves whether a question was answered rightly at the first try.
func (s *Store) RecordAnswer(kind exercise.Kind, isRight bool) {
	now := time.Now().UTC()

	s.progress.change(func(p *progress) {
		if p.Skills == nil {
			p.Skills = map[string]skill.Skill{}
		}
		p.Skills[kind.String()] = p.skillAt(kind).After(isRight, now)
	})
}

// skillAt keeps the level in its range, since the file may have been edited by hand.
func (p progress) skillAt(kind exercise.Kind) skill.Skill {
	saved := p.Skills[kind.String()]
	saved.Level = min(max(saved.Level, 0), skill.TopLevel)
	return saved
}
