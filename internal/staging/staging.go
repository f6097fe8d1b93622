// Package staging has what a lesson may say about how a scene is presented: what
// is shown, and what is asked.
package staging

import (
	"golang.org/x/text/language"

	"kmpviz/internal/views"
)

// Directions are those of one scene. The zero value is the plain player.
type Directions struct {
	Why bool // whether it opens with the reasons shown
	// A slide has no tabs or bar, and of the page only what isn't Hidden.
	IsSlide bool
	Hidden  views.Parts
	// Explanation takes the note's place once the Question is answered.
	Question    *Kind
	Explanation map[language.Tag]string
}
