package examples

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"kmpviz/internal/input"
	"kmpviz/internal/locale"
)

// A table is a TOML table being checked. It is read untyped, so that every
// mistake can be told in the reader's language with its key. The first one
// found is kept.
type table struct {
	values map[string]any
	err    error
}

func (t *table) fail(key string, cause error) {
	if t.err == nil && cause != nil {
		t.err = &locale.Error{ID: "lesson.at_key", Args: locale.Args{"key": key}, Cause: cause}
	}
}

func (t *table) has(key string) bool {
	_, present := t.values[key]
	return present
}

func (t *table) allowOnly(known []string) {
	for _, key := range slices.Sorted(maps.Keys(t.values)) {
		if !slices.Contains(known, key) {
			t.fail(key, locale.Fail("lesson.unknown_key", locale.Args{"keys": strings.Join(known, ", ")}))
		}
	}
}

// get returns a key's value and whether it has one. wantID says what it should be.
func get[V any](t *table, key, wantID string) (V, bool) {
	raw, present := t.values[key]
	value, ok := raw.(V)
	if present && !ok {
		t.fail(key, locale.Fail(wantID, nil))
	}
	return value, ok
}

func list[V any](t *table, key, wantID string) (values []V) {
	items, _ := get[[]any](t, key, wantID)
	for _, item := range items {
		value, ok := item.(V)
		if !ok {
			t.fail(key, locale.Fail(wantID, nil))
		}
		values = append(values, value)
	}
	return values
}

// named returns what a key's string stands for.
func named[V any](t *table, key string, read func(string) (V, error)) (value V, ok bool) {
	name, ok := get[string](t, key, "lesson.want_string")
	if !ok {
		return value, false
	}
	value, err := read(name)
	t.fail(key, err)
	return value, err == nil
}

func (t *table) step(key string, least int64) int64 {
	step, ok := get[int64](t, key, "lesson.want_number")
	if ok && step < least {
		t.fail(key, locale.Fail("lesson.too_low", locale.Args{"least": strconv.FormatInt(least, 10)}))
	}
	return step
}

func (t *table) number(key string, least, most int64) int64 {
	number, ok := get[int64](t, key, "lesson.want_number")
	if ok {
		t.fail(key, input.InRange(number, least, most))
	}
	return number
}

func (t *table) prose(key string) Prose {
	if text, ok := t.values[key].(string); ok {
		return Prose{language.Und: text}
	}
	byLanguage, _ := get[map[string]any](t, key, "lesson.want_prose")
	prose := Prose{}
	for _, name := range slices.Sorted(maps.Keys(byLanguage)) {
		tag, known := locale.Parse(name)
		text, isString := byLanguage[name].(string)
		if _, repeated := prose[tag]; !known || !isString || repeated {
			t.fail(key+"."+name, locale.Fail("lesson.want_prose", nil))
		}
		prose[tag] = text
	}
	return prose
}
