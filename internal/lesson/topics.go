package lesson

// A Topic is a heading in the list of built-in examples and lessons.
type Topic struct {
	TitleID string   // the heading's message
	Names   []string // of what is listed under it
}

// Topics returns every topic, in the order in which to learn them.
func Topics() []Topic {
	return []Topic{
		{"topic.start", []string{"tour", "textbook"}},
		{"topic.shift", []string{"abcdabd", "two-fallbacks", "overlap", "not-found"}},
		{"topic.tables", []string{"one-shorter", "foreign-letter", "automaton"}},
		{"topic.cost", []string{"run", "late-start", "worst-case"}},
		{"topic.texts", []string{"sentence", "chinese", "dna"}},
		{"topic.others", []string{
			"bad-character", "bad-character-loses", "horspool", "horspool-loses", "rabin-karp", "rabin-karp-loses",
		}},
	}
}
