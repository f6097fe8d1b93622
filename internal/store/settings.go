package store

// Settings are what the user has chosen on screen, each by its name in a flag. One
// that was never chosen is empty. They are names, so that one which only a later
// release knows is saved again as it was.
type Settings struct {
	Language string `json:"language"`
	Book     string `json:"book"` // a convention, or NotSure
	Code     string `json:"code"`
	Theme    string `json:"theme"`
	ASCII    *bool  `json:"ascii"`
}

// NotSure is the book of someone who was asked for theirs, and didn't know.
const NotSure = "not-sure"

// Settings returns the saved settings.
func (s *Store) Settings() Settings { return s.settings.value }

// ChangeSettings saves an edit. The edit may run more than once, on different copies of the settings.
func (s *Store) ChangeSettings(edit func(*Settings)) { s.settings.change(edit) }
