package fonts

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"
)

// The beginnings of the file names of plain Chinese fonts on Linux, Windows and
// macOS, the best first, and then of some that have many other scripts.
var (
	traditional = []string{"notosanstc", "notosanscjktc", "msjh"}
	favourites  = []string{
		"notosanscjk-", "notosanscjksc", "notosanssc", "sourcehansans", "wqy-microhei", "wqy-zenhei", "msyh", "simhei",
		"pingfang", "hiragino sans gb", "stheiti", "droidsansfallback", "dejavusansmono", "dejavusans", "notosans", "segui",
	}
	styles = []string{"bold", "bd.", "black", "heavy", "medium", "light", "thin", "italic", "oblique", "condensed"}
)

// System returns Go Mono and the fonts in some folders, which are not looked at
// until a character needs them.
func System(folders []string, tag language.Tag) *Set {
	preferred := favourites
	if tag == language.TraditionalChinese {
		preferred = slices.Concat(traditional, favourites)
	}
	return &Set{region: regionOf(tag), more: sync.OnceValue(func() []string { return ranked(filesIn(folders), preferred) })}
}

func filesIn(folders []string) (paths []string) {
	for _, folder := range folders {
		_ = fs.WalkDir(os.DirFS(folder), ".", func(path string, _ fs.DirEntry, _ error) error { // what can't be read has no fonts
			name := strings.ToLower(filepath.Base(path))
			// LastResort has a box for every character.
			if slices.Contains([]string{".ttf", ".otf", ".ttc", ".otc"}, filepath.Ext(name)) && !strings.HasPrefix(name, "lastresort") {
				paths = append(paths, filepath.Join(folder, path))
			}
			return nil
		})
	}
	return paths
}

// ranked puts the preferred families first, and in each the regular style.
func ranked(paths, preferred []string) []string {
	rank := func(path string) int {
		name := strings.ToLower(filepath.Base(path))
		family := slices.IndexFunc(preferred, func(start string) bool { return strings.HasPrefix(name, start) })
		if family < 0 {
			family = len(preferred)
		}
		if slices.ContainsFunc(styles, func(style string) bool { return strings.Contains(name, style) }) {
			return 2*family + 1
		}
		return 2 * family
	}
	slices.SortStableFunc(paths, func(a, b string) int { return cmp.Compare(rank(a), rank(b)) })
	return paths
}
