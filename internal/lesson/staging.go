// Package staging has what a lesson may say about how a scene is presented: what
// is shown, and what is asked.
package lesson

import (
	"golang.org/x/text/language"

	"kmpviz/internal/input"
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

// Show makes the scene a slide, with the named parts of the page.
func (d *Directions) Show(names []string) error {
	d.IsSlide, d.Hidden = true, views.AllParts
	for _, name := range names {
		part, err := input.Among(name, views.EachPart())
		if err != nil {
			return err
		}
		d.Hidden &^= part
	}
	return nil
}
