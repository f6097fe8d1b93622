package cli

import (
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"kmpviz/internal/input"
)

// An input method turns two hyphens into dashes or full-width ones, and a word
// processor into one dash. A shell doesn't split words at a full-width space.
var looseFlag = regexp.MustCompile(`(?s)^(?:[-－—–−]{2}|[—–]|————)(\pL[\pL－—–-]*)(?:([=＝\x{3000}])(.*))?$`)

// verbatim has the flags whose values are the user's own names.
var verbatim = []string{"text-file", "output", "record", "input", "font"}

// cutFlag splits an argument that looks like a flag, however it was typed.
func cutFlag(argument string) (name, value string, hasValue bool) {
	if parts := looseFlag.FindStringSubmatch(argument); parts != nil {
		return input.Plain(parts[1]), parts[3], parts[2] != ""
	}
	return "", "", false
}

// plainFlags respells the flags among the arguments, and their values. What
// isn't the name of a flag is left alone, since it may be a text.
func plainFlags(root *cobra.Command, arguments []string) (plain []string) {
	for k := 0; k < len(arguments); k++ {
		name, value, hasValue := cutFlag(arguments[k])
		flag := flagNamed(root, name)
		switch {
		case arguments[k] == "--":
			return append(plain, arguments[k:]...)
		case flag == nil:
			plain = append(plain, arguments[k])
		case hasValue:
			plain = append(plain, "--"+name+"="+plainValue(name, value))
		case flag.NoOptDefVal == "" && k+1 < len(arguments):
			k++
			plain = append(plain, "--"+name, plainValue(name, arguments[k]))
		default:
			plain = append(plain, "--"+name)
		}
	}
	return plain
}

func plainValue(flag, value string) string {
	if slices.Contains(verbatim, flag) {
		return value
	}
	return input.Plain(value)
}

// flagNamed looks in every command, since which is meant isn't known yet.
func flagNamed(root *cobra.Command, name string) *pflag.Flag {
	for _, c := range append([]*cobra.Command{root}, root.Commands()...) {
		if flag := c.Flag(name); flag != nil {
			return flag
		}
	}
	return nil
}

// misfit returns a character that the user may have taken for a space or a hyphen.
func misfit(arguments []string) (r rune, found bool) {
	for _, argument := range arguments {
		if strings.HasPrefix(input.Plain(argument), "-") && argument[0] != '-' {
			return []rune(argument)[0], true
		}
		if at := strings.IndexAny(argument, "\u3000\u00a0“”‘’"); at >= 0 {
			return []rune(argument[at:])[0], true
		}
	}
	return 0, false
}
