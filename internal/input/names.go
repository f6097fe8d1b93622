package input

import (
	"fmt"
	"slices"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/locale"
)

// Choice finds what a name stands for. If nothing, the error lists the choices.
func Choice[C fmt.Stringer](name string, parse func(string) (C, bool), all []C) (C, error) {
	choice, ok := parse(strings.TrimSpace(name))
	if !ok {
		return choice, Unknown(name, Names(all))
	}
	return choice, nil
}

// Among is [Choice] for choices that have no other names, in any case.
func Among[C fmt.Stringer](name string, all []C) (C, error) {
	return Choice(name, func(name string) (C, bool) {
		k := slices.Index(Names(all), strings.ToLower(name))
		return all[max(k, 0)], k >= 0
	}, all)
}

// Unknown is the error for a name that isn't among the choices.
func Unknown(name string, choices []string) error {
	return locale.Fail("input.unknown_name", locale.Args{"name": name, "choices": strings.Join(choices, ", ")})
}

// Names returns the name of each choice.
func Names[C fmt.Stringer](all []C) []string {
	names := make([]string, len(all))
	for k, choice := range all {
		names[k] = choice.String()
	}
	return names
}

// Algorithm reads an algorithm's name.
func Algorithm(name string) (algo.Algorithm, error) {
	return Choice(name, algo.ParseAlgorithm, algo.Algorithms())
}

// Algorithms reads several, each to count once. "all" stands for every one.
func Algorithms(names []string) (all []algo.Algorithm, err error) {
	if slices.Equal(names, []string{"all"}) {
		return algo.Algorithms(), nil
	}
	for _, name := range names {
		algorithm, err := Algorithm(name)
		if err != nil {
			return nil, err
		}
		if !slices.Contains(all, algorithm) {
			all = append(all, algorithm)
		}
	}
	return all, nil
}

// Convention reads a convention's name.
func Convention(name string) (algo.Convention, error) {
	return Choice(name, algo.ParseConvention, algo.Conventions())
}

// NamedEncoding reads an encoding's name. None asks for detection.
func NamedEncoding(name string) (Encoding, error) {
	encoding, ok := parseEncoding(name)
	if name != "" && !ok {
		return encoding, Unknown(name, EncodingNames())
	}
	return encoding, nil
}
