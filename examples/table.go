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
// mistake can be told in the reader's language with its key.
//
// Reading a key never returns an error. The table keeps the first mistake, so the
// order in which keys are read decides which of several mistakes is reported.
type table struct {
	values map[string]any
	err    error
}

// check records an error at a key, unless it is nil or there is one already.
func (t *table) check(key string, err error) {
	if t.err == nil && err != nil {
		t.err = &locale.Error{ID: "lesson.at_key", Args: locale.Args{"key": key}, Cause: err}
	}
}

// fail records a mistake at a key, unless there is one already.
func (t *table) fail(key, messageID string, args locale.Args) {
	t.check(key, locale.Fail(messageID, args))
}

func (t *table) has(key string) bool {
	_, present := t.values[key]
	return present
}

func (t *table) allowOnly(known []string) {
	for _, key := range slices.Sorted(maps.Keys(t.values)) {
		if !slices.Contains(known, key) {
			t.fail(key, "lesson.unknown_key", locale.Args{"keys": strings.Join(known, ", ")})
		}
	}
}

// get returns a key's value, and whether it has one of that type.
// wrongTypeID is the message for a value of another type.
func get[V any](t *table, key, wrongTypeID string) (V, bool) {
	raw, present := t.values[key]
	value, ok := raw.(V)
	if present && !ok {
		t.fail(key, wrongTypeID, nil)
	}
	return value, ok
}

// getList is get for a list whose items all have one type.
func getList[V any](t *table, key, wrongTypeID string) []V {
	items, _ := get[[]any](t, key, wrongTypeID)

	var values []V
	for _, item := range items {
		value, ok := item.(V)
		if !ok {
			t.fail(key, wrongTypeID, nil)
		}
		values = append(values, value)
	}
	return values
}

// getParsed returns what a key's string stands for, and whether it has a valid one.
func getParsed[V any](t *table, key string, parse func(string) (V, error)) (V, bool) {
	s, ok := t.getString(key)
	if !ok {
		var none V
		return none, false
	}

	value, err := parse(s)
	t.check(key, err)
	return value, err == nil
}

func (t *table) getString(key string) (string, bool) {
	return get[string](t, key, "lesson.want_string")
}

func (t *table) getNumber(key string) (int64, bool) {
	return get[int64](t, key, "lesson.want_number")
}

// getBool returns false for a key that is absent.
func (t *table) getBool(key string) bool {
	value, _ := get[bool](t, key, "lesson.want_bool")
	return value
}

// getAtLeast returns 0 for a key that is absent.
func (t *table) getAtLeast(key string, least int64) int64 {
	number, ok := t.getNumber(key)
	if ok && number < least {
		t.fail(key, "lesson.too_low", locale.Args{"least": strconv.FormatInt(least, 10)})
	}
	return number
}

// getInRange returns 0 for a key that is absent.
func (t *table) getInRange(key string, least, most int64) int64 {
	number, ok := t.getNumber(key)
	if ok {
		t.check(key, input.CheckRange(number, least, most))
	}
	return number
}

// getProse reads one string for every language, or a table with a string for each.
func (t *table) getProse(key string) Prose {
	if text, isString := t.values[key].(string); isString {
		return Prose{language.Und: text}
	}

	byLanguage, _ := get[map[string]any](t, key, "lesson.want_prose")
	prose := Prose{}
	for _, name := range slices.Sorted(maps.Keys(byLanguage)) {
		tag, isKnown := locale.Parse(name)
		text, isString := byLanguage[name].(string)
		_, isRepeat := prose[tag] // zh-CN and zh-Hans are one language

		if !isKnown || !isString || isRepeat {
			t.fail(key+"."+name, "lesson.want_prose", nil)
		}
		prose[tag] = text
	}
	return prose
}
