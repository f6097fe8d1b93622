package examples

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// maxLessonText is the most that a lesson's text files may hold together, unpacked.
const maxLessonText = 2 * input.MaxTextBytes

// A folder reads the text files beside a lesson, each once however it is spelt.
type folder struct {
	path    string
	read    map[textKey][]loaded
	total   int64
	notices []*locale.Notice
}

// A textFile is what a scene asks for.
type textFile struct {
	name, encoding, sought string
	part                   input.Part
}

// A textKey narrows down which text is meant. Only the system knows if two files are one.
type textKey struct {
	size     int64
	encoding string
}

type loaded struct {
	file os.FileInfo
	part input.Part
	input.Contents
}

func (l loaded) serves(file os.FileInfo, part input.Part) bool {
	return os.SameFile(l.file, file) && (l.part == part || l.IsOrdinary && part.Format != input.FASTA && part.Record == "")
}

func (f *folder) text(ctx context.Context, wanted textFile) (*algo.Text, error) {
	encoding, err := input.NamedEncoding(wanted.encoding)
	if err != nil {
		return nil, err
	}
	file, info, err := f.open(wanted.name)
	if err != nil {
		return nil, input.About(wanted.name, err)
	}
	defer func() { _ = file.Close() }() // only read
	key := textKey{info.Size(), encoding.String()}
	if k := slices.IndexFunc(f.read[key], func(l loaded) bool { return l.serves(info, wanted.part) }); k >= 0 {
		return f.read[key][k].Text, nil
	}
	got, err := input.File{
		Name: wanted.name, Encoding: encoding, Sought: wanted.sought, Admit: f.admit, Open: func() (*os.File, error) { return file, nil },
	}.Text(ctx, wanted.part)
	if err != nil {
		return nil, withSceneKeys(err)
	}
	for _, notice := range got.Notices {
		f.notices = append(f.notices, noticeWithSceneKeys(notice))
	}
	f.read[key] = append(f.read[key], loaded{info, wanted.part, got})
	return got.Text, nil
}

func (f *folder) admit(size int64) error {
	if f.total += size; f.total > maxLessonText {
		return locale.Fail("lesson.too_much_text", locale.Args{"mib": strconv.Itoa(maxLessonText >> 20)})
	}
	return nil
}

// withSceneKeys corrects an error's advice to use a flag, which wouldn't reach a scene's file.
func withSceneKeys(err error) error {
	if key, found := keyForFlagIn(err.Error()); found {
		return &locale.Error{ID: "lesson.scene_key", Args: locale.Args{"key": key}, Cause: err}
	}
	return err
}

// noticeWithSceneKeys does the same for a notice.
func noticeWithSceneKeys(notice *locale.Notice) *locale.Notice {
	if key, found := keyForFlagIn(notice.Error()); found {
		return &locale.Notice{ID: "lesson.scene_key", Args: locale.Args{"key": key}, Inner: notice}
	}
	return notice
}

// keyForFlagIn returns the scene's key that stands for a flag named in a message.
func keyForFlagIn(message string) (key string, found bool) {
	for _, key := range []string{"encoding", "record", "text_format"} {
		if strings.Contains(message, "--"+strings.ReplaceAll(key, "_", "-")) {
			return key, true
		}
	}
	return "", false
}

// open refuses whatever leads out of the folder, links too: lessons are passed
// around, and one must not put a reader's own files on the projector.
func (f *folder) open(name string) (*os.File, os.FileInfo, error) {
	outside := locale.Fail("lesson.outside", nil)
	name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/")) // it may have been written on Windows
	if !filepath.IsLocal(name) {
		return nil, nil, outside
	}
	root, err := os.OpenRoot(f.path)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = root.Close() }() // only read
	info, err := root.Stat(name)
	switch {
	case os.IsNotExist(err) || os.IsPermission(err):
		return nil, nil, err
	case err != nil:
		return nil, nil, outside
	case !info.IsDir() && !info.Mode().IsRegular():
		return nil, nil, locale.Fail("lesson.special_file", nil)
	}
	file, err := root.Open(name)
	return file, info, err
}
