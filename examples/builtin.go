package examples

import (
	"context"
	"embed"
	"io/fs"
	"path"
	"strings"
)

// builtIn has files named ORDER-NAME.toml, such as 01-textbook.toml.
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
	for _, file := range builtInFiles("*") {
		if nameOf(file) == name {
			return loadBuiltIn(file), true
		}
	}
	return Lesson{}, false
}

func loadBuiltIn(file string) Lesson {
	data, _ := builtIn.ReadFile(file) // it has just been listed
	lesson, err := parse(context.Background(), data, nil)
	if err != nil {
		panic(err) // the files are embedded, so tests rule this out
	}

	lesson.Name = nameOf(file)
	return lesson
}

func builtInFiles(folder string) []string {
	files, _ := fs.Glob(builtIn, folder+"/*.toml") // the pattern is well formed
	return files
}

func namesIn(folder string) []string {
	var names []string
	for _, file := range builtInFiles(folder) {
		names = append(names, nameOf(file))
	}
	return names
}

// nameOf returns "textbook" for "searches/01-textbook.toml".
func nameOf(file string) string {
	_, name, _ := strings.Cut(strings.TrimSuffix(path.Base(file), ".toml"), "-")
	return name
}
