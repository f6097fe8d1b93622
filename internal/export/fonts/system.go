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

// preferredFamilies lists how the file names of good fonts begin, the best first.
var preferredFamilies = []string{
	// Plain Chinese fonts on Linux, Windows and macOS.
	"notosanscjk-", "notosanscjksc", "notosanssc", "sourcehansans", "wqy-microhei", "wqy-zenhei",
	"msyh", "simhei",
	"pingfang", "hiragino sans gb", "stheiti",
	// Fonts that have many other scripts.
	"droidsansfallback", "dejavusansmono", "dejavusans", "notosans", "segui",
}

// traditionalFamilies come before those for a reader of Traditional Chinese.
var traditionalFamilies = []string{"notosanstc", "notosanscjktc", "msjh"}

// styleNames are the words in a file's name that tell that it is not the regular style.
var styleNames = []string{
	"bold", "bd.", "black", "heavy", "medium", "light", "thin", "italic", "oblique", "condensed",
}

var fontExtensions = []string{".ttf", ".otf", ".ttc", ".otc"}

// System returns a set of Go Mono and the fonts in some folders. The folders are
// not looked at until a character needs them.
func System(folders []string, tag language.Tag) *Set {
	families := preferredFamilies
	if regionOf(tag) == traditionalChinese {
		families = slices.Concat(traditionalFamilies, preferredFamilies)
	}

	candidates := func() []string {
		paths := fontFilesIn(folders)
		slices.SortStableFunc(paths, func(a, b string) int {
			return cmp.Compare(rank(a, families), rank(b, families))
		})
		return paths
	}
	return &Set{region: regionOf(tag), candidates: sync.OnceValue(candidates)}
}

// fontFilesIn ignores errors, since a folder that can't be read has no fonts to offer.
func fontFilesIn(folders []string) []string {
	var paths []string
	for _, folder := range folders {
		_ = fs.WalkDir(os.DirFS(folder), ".", func(path string, _ fs.DirEntry, _ error) error {
			if isUsableFont(path) {
				paths = append(paths, filepath.Join(folder, path))
			}
			return nil
		})
	}
	return paths
}

// isUsableFont leaves out LastResort, which has a box for every character and so would hide that one is missing.
func isUsableFont(path string) bool {
	name := strings.ToLower(filepath.Base(path))
	return slices.Contains(fontExtensions, filepath.Ext(name)) && !strings.HasPrefix(name, "lastresort")
}

// rank returns a font's place in the order of trial: by its family's place in a
// list, and within a family the regular style first.
func rank(path string, families []string) int {
	name := strings.ToLower(filepath.Base(path))

	family := slices.IndexFunc(families, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
	if family < 0 {
		family = len(families)
	}

	if slices.ContainsFunc(styleNames, func(style string) bool { return strings.Contains(name, style) }) {
		return 2*family + 1
	}
	return 2 * family
}
