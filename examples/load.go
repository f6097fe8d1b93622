package examples

import (
	"context"
	"path/filepath"
	"slices"

	"kmpviz/internal/input"
)

const maxLessonBytes = 1 << 20

// LoadOptions says how to read a lesson file.
type LoadOptions struct {
	// Encoding names the encoding of the lesson file. If empty, it is detected.
	Encoding string
}

// Load reads and checks a lesson file. An error names the file, the line or
// scene, and the key.
func Load(ctx context.Context, path string, options LoadOptions) (Lesson, error) {
	encoding, err := input.NamedEncoding(options.Encoding)
	if err != nil {
		return Lesson{}, err
	}

	file := input.FileAt(path)
	file.Encoding = encoding
	data, ownNotices, err := file.Bytes(ctx, maxLessonBytes)
	if err != nil {
		return Lesson{}, err
	}

	texts := newTextFolder(filepath.Dir(path))
	lesson, err := parse(ctx, data, texts)
	if err != nil {
		return Lesson{}, input.ErrorAbout(path, err)
	}

	for _, notice := range slices.Concat(ownNotices, texts.allNotices()) {
		lesson.Notices = append(lesson.Notices, notice)
	}
	return lesson, nil
}
