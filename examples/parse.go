package examples

import (
	"context"
	"errors"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"kmpviz/internal/locale"
)

const formatVersion = 1

var lessonKeys = []string{"version", "title", "note", "scene"}

var lineBreaksToLF = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// parse reads a lesson in UTF-8. If texts is nil, its scenes can't have text files.
func parse(ctx context.Context, data []byte, texts *textFolder) (Lesson, error) {
	top, err := decodeTOML(data)
	if err != nil {
		return Lesson{}, err
	}

	// The version comes first, since a newer file's unknown keys are no mistake.
	checkVersion(top)
	top.allowOnly(lessonKeys)

	lesson := Lesson{Title: top.getProse("title"), Note: top.getProse("note")}
	scenes := getList[map[string]any](top, "scene", "lesson.want_scenes")
	if len(scenes) == 0 {
		top.fail("scene", "lesson.want_scenes", nil)
	}
	if top.err != nil {
		return Lesson{}, top.err
	}

	for k, values := range scenes {
		scene, err := parseScene(ctx, &table{values: values}, texts)
		if err != nil {
			number := strconv.Itoa(k + 1)
			return Lesson{}, &locale.Error{ID: "lesson.in_scene", Args: locale.Args{"n": number}, Cause: err}
		}
		lesson.Scenes = append(lesson.Scenes, scene)
	}
	return lesson, nil
}

func checkVersion(top *table) {
	version, ok := top.getNumber("version")
	if !ok {
		top.fail("version", "lesson.no_version", nil)
	} else if version != formatVersion {
		top.fail("version", "lesson.other_version", locale.Args{"version": strconv.FormatInt(version, 10)})
	}
}

func decodeTOML(data []byte) (*table, error) {
	data = []byte(lineBreaksToLF.Replace(string(data)))
	if err := checkKeyCounts(data); err != nil {
		return nil, err
	}

	top := &table{}
	if err := toml.Unmarshal(data, &top.values); err != nil {
		return nil, syntaxError(data, err)
	}
	return top, nil
}

// syntaxError adds the line's number and its start to the decoder's error.
func syntaxError(data []byte, err error) error {
	const longestExcerpt = 40

	detail := strings.TrimPrefix(err.Error(), "toml: ")
	decodeErr, hasPosition := errors.AsType[*toml.DecodeError](err)
	if !hasPosition {
		return locale.Fail("lesson.not_toml", locale.Args{"detail": detail})
	}

	number, column := decodeErr.Position()
	line := lineAt(data, number)
	excerpt := []rune(strings.TrimSpace(line))
	facts := locale.Args{
		"line":   strconv.Itoa(number),
		"source": string(excerpt[:min(len(excerpt), longestExcerpt)]),
		"detail": detail,
	}

	if isTypographicAt(line, column) {
		return locale.Fail("lesson.typography", facts)
	}
	return locale.Fail("lesson.syntax", facts)
}

// lineAt returns a line by its number from 1, or "" if there is none.
func lineAt(data []byte, number int) string {
	lines := strings.Split(string(data), "\n")
	if number < 1 || number > len(lines) {
		return ""
	}
	return lines[number-1]
}

// isTypographicAt reports whether a column, in bytes from 1, has what a word processor
// or an input method makes of a quote, a space or an equals sign. Only the place where
// the decoder stopped counts, since within a note these are ordinary text.
func isTypographicAt(line string, column int) bool {
	offset := min(max(column-1, 0), len(line))
	return strings.IndexAny(line[offset:], "“”‘’＝\u00a0\u3000") == 0
}
