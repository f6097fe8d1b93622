package cli

import (
	"kmpviz/examples"
	"kmpviz/internal/words/code"
	"kmpviz/render"
)

// readStyle returns what --code and --loop ask for.
func (f sharedFlags) readStyle() (style code.Style, err error) {
	if f.code != "" {
		style.Language, err = code.LanguageNamed(f.code)
		if err != nil {
			return style, errorAbout("--code", err)
		}
	}
	if f.loop != "" {
		style.Loop, err = code.LoopNamed(f.loop)
	}
	return style, errorAbout("--loop", err)
}

// asksForCode reports whether a flag says how the code is written, and so that it is wanted.
func (f sharedFlags) asksForCode() bool { return f.code != "" || f.loop != "" }

// applyListingFlags has a scene show its code, if a flag asks for that.
func (f sharedFlags) applyListingFlags(scene *examples.Scene) error {
	style, err := f.readStyle()
	if f.code != "" {
		scene.Code = new(render.Code(style.Language))
	}
	if f.asksForCode() {
		scene.Loop = new(render.Loop(style.Loop))
	}
	return err
}
