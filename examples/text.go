package examples

import (
	"context"
	"slices"
	"strconv"

	"kmpviz/algo"
	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// parseText reads the text of a scene whose other keys are known.
func parseText(ctx context.Context, t *table, texts *folder, s Scene) *algo.Text {
	text, isTyped := named(t, "text", input.Text)
	name, isFile := get[string](t, "text_file", "lesson.want_string")
	encoding, _ := get[string](t, "encoding", "lesson.want_string")
	part := parsePart(t, s)
	if isTyped && isFile {
		t.fail("text_file", locale.Fail("lesson.two_texts", nil))
	}
	for _, key := range []string{"encoding", "text_format", "record"} {
		if t.has(key) && !isFile {
			t.fail(key, locale.Fail("lesson.idle_key", nil))
		}
	}
	switch {
	case isFile && texts == nil:
		t.fail("text_file", locale.Fail("lesson.outside", nil))
	case isFile && t.err == nil:
		var err error
		text, err = texts.text(ctx, textFile{name, encoding, s.Pattern.String(), part})
		t.fail("text_file", err)
	case !isTyped && s.NeedsText():
		t.fail("text", locale.Fail("lesson.no_text", nil))
	case !isTyped:
		text = algo.NewText("")
	}
	return text
}

func parsePart(t *table, s Scene) (part input.Part) {
	part.Format, _ = named(t, "text_format", func(name string) (input.Format, error) { return input.Among(name, input.Formats()) })
	if number, isNumber := t.values["record"].(int64); isNumber {
		part.Record = strconv.FormatInt(number, 10)
	} else {
		part.Record, _ = get[string](t, "record", "lesson.want_string")
	}
	part.MayBeOld = !slices.ContainsFunc([]string{"text_format", "record", "ignore_case"}, t.has)
	part.HasSteps = part.MayBeOld && max(s.Step, s.LastStep) > 0
	return part
}
