package examples

import (
	"context"
	"embed"
	"io/fs"
	"path"
	"strings"
)

// Files are named ORDER-NAME.toml.
//
//go:embed searches/*.toml lessons/*.toml
var builtIn embed.FS

// Names returns the names of the built-in examples. The first is the best to
// begin with.
func Names() []string { return namesIn("searches") }

// LessonNames returns the names of the built-in lessons. The first is the tour.
func LessonNames() []string { return namesIn("lessons") }

// Named returns a built-in example or lesson.
func Named(name string) (Lesson, bool) {
	for _, file := range files("*") {
		if nameOf(file) != name {
			continue
		}
		data, _ := builtIn.ReadFile(file) // just listed
		lesson, err := parse(context.Background(), data, nil)
		if err != nil {
			panic(err) // embedded, so tests rule this out
		}
		lesson.Name = name
		return lesson, true
	}
	return Lesson{}, false
}

func files(folder string) []string {
	found, _ := fs.Glob(builtIn, folder+"/*.toml") // the pattern is well formed
	return found
}

func namesIn(folder string) (names []string) {
	for _, file := range files(folder) {
		names = append(names, nameOf(file))
	}
	return names
}

func nameOf(file string) string {
	_, name, _ := strings.Cut(strings.TrimSuffix(path.Base(file), ".toml"), "-")
	return name
}
