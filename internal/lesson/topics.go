package lesson

// Course is the name of the built-in lesson whose place is remembered.
const Course = "tour"

// A Topic is a heading in the list of built-in examples and lessons.
type Topic struct {
	TitleID string   // the heading's message
	Names   []string // of what is listed under it
}

// Topics returns every topic, in the order in which to learn them.
func Topics() []Topic {
	return []Topic{
		{"topic.start", []string{Course, "textbook"}},
		{"topic.shift", []string{"abcdabd", "two-fallbacks", "overlap", "not-found"}},
		{"topic.tables", []string{"one-shorter", "foreign-letter", "automaton"}},
		{"topic.cost", []string{"run", "late-start", "worst-case"}},
		{"topic.texts", []string{"sentence", "chinese", "dna"}},
		{"topic.others", []string{
			"bad-character", "bad-character-loses", "horspool", "horspool-loses", "rabin-karp", "rabin-karp-loses",
		}},
	}
}

// Races returns the names of the examples that best show what KMP saves over naive search, or doesn't.
func Races() []string {
	return []string{"abcdabd", "textbook", "worst-case", "run", "sentence", "chinese", "dna"}
}
