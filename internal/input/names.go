package input

import (
	"fmt"
	"slices"
	"strings"

	"kmpviz/algo"
	"kmpviz/internal/input/charset"
	"kmpviz/internal/locale"
)

// Choice finds what a name stands for. If nothing, the error lists the choices.
func Choice[C fmt.Stringer](name string, parse func(string) (C, bool), all []C) (C, error) {
	choice, ok := parse(plainName(name))
	if !ok {
		return choice, Unknown(name, Names(all))
	}
	return choice, nil
}

func plainName(name string) string {
	name, _ = Unquoted(strings.TrimSpace(Plain(name)))
	return name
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
	return Choice(fullName(name), algo.ParseAlgorithm, algo.Algorithms())
}

// fullName spells out what courses call an algorithm for short.
func fullName(name string) string {
	short := map[string]algo.Algorithm{"bf": algo.Naive, "bm": algo.BoyerMoore, "rk": algo.RabinKarp}
	if a, isShort := short[strings.ToLower(plainName(name))]; isShort {
		return a.String()
	}
	return name
}

// Several reads a list of choices, each to count once. "all" stands for every one.
func Several[C interface {
	comparable
	fmt.Stringer
}](names []string, all []C) (chosen []C, err error) {
	if slices.Equal(names, []string{"all"}) {
		return all, nil
	}
	for _, name := range names {
		choice, err := Among(name, all)
		if err != nil {
			return nil, err
		}
		if !slices.Contains(chosen, choice) {
			chosen = append(chosen, choice)
		}
	}
	return chosen, nil
}

// Algorithms reads several algorithms' names.
func Algorithms(names []string) ([]algo.Algorithm, error) {
	full := make([]string, len(names))
	for k, name := range names {
		full[k] = fullName(name)
	}
	return Several(full, algo.Algorithms())
}

// Convention reads a convention's name.
func Convention(name string) (algo.Convention, error) {
	return Choice(name, algo.ParseConvention, algo.Conventions())
}

// NamedEncoding reads an encoding's name. None asks for detection.
func NamedEncoding(name string) (charset.Encoding, error) {
	encoding, ok := charset.Named(plainName(name))
	if name != "" && !ok {
		return encoding, Unknown(name, charset.Names())
	}
	return encoding, nil
}
