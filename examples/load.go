package examples

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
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
	data, notice, err := input.File{Name: path, Encoding: encoding, Open: func() (*os.File, error) { return os.Open(path) }}.Bytes(ctx, maxLessonBytes)
	if err != nil {
		return Lesson{}, err
	}
	texts := &folder{path: filepath.Dir(path), read: map[textFile]*algo.Text{}}
	if notice != nil {
		texts.notices = []error{notice}
	}
	lesson, err := parse(ctx, data, texts)
	if err != nil {
		return Lesson{}, input.About(path, err)
	}
	lesson.Notices = texts.notices
	return lesson, nil
}

// A folder reads the text files beside a lesson, each once.
type folder struct {
	path    string
	read    map[textFile]*algo.Text
	notices []error
}

type textFile struct{ name, encoding string }

func (f *folder) text(ctx context.Context, file textFile) (*algo.Text, error) {
	if text, ok := f.read[file]; ok {
		return text, nil
	}
	encoding, err := input.NamedEncoding(file.encoding)
	if err != nil {
		return nil, err
	}
	text, notice, err := input.File{Name: file.name, Encoding: encoding, Open: func() (*os.File, error) { return f.open(file.name) }}.Text(ctx)
	if notice != nil {
		f.notices = append(f.notices, withEncodingKey(notice))
	}
	if err != nil {
		return nil, withEncodingKey(err)
	}
	f.read[file] = text
	return text, nil
}

// withEncodingKey corrects advice to use --encoding, which is for the lesson
// file itself.
func withEncodingKey(err error) error {
	if strings.Contains(err.Error(), "--encoding") {
		return &locale.Error{ID: "lesson.encoding_key", Cause: err}
	}
	return err
}

// open refuses whatever leads out of the folder, links too: lessons are passed
// around, and one must not put a reader's own files on the projector.
func (f *folder) open(name string) (*os.File, error) {
	outside := locale.Fail("lesson.outside", nil)
	name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/")) // it may have been written on Windows
	if !filepath.IsLocal(name) {
		return nil, outside
	}
	root, err := os.OpenRoot(f.path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = root.Close() }() // only read
	switch info, err := root.Stat(name); {
	case os.IsNotExist(err) || os.IsPermission(err):
		return nil, err
	case err != nil:
		return nil, outside
	case !info.IsDir() && !info.Mode().IsRegular():
		return nil, locale.Fail("lesson.special_file", nil)
	}
	return root.Open(name)
}
