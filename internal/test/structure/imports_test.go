package structure

import (
	"slices"
	"strings"
	"testing"
)

// groups lists the top folders. A package may import its own group and those
// after it. The group "test" is absent, so the product can't import it.
var groups = []string{
	".",
	"cli",
	"model",
	"export",
	"tui",
	"store",
	"judge",
	"practice",
	"examples",
	"render",
	"lesson",
	"views",
	"report",
	"words",
	"replay",
	"input",
	"locale",
	"canvas",
	"algo",
}

// barred lists, by package, the groups that it may not import although they come later.
var barred = map[string][]string{
	"words/narrate": {"canvas"},           // it chooses sentences, and draws nothing
	"replay":        {"canvas", "locale"}, // it numbers steps, and neither draws nor words them
	"canvas":        {"algo"},             // cells and widgets know nothing of KMP
	"canvas/widget": {"algo"},
}

// ownImports returns the packages of this project that a file imports.
func (f sourceFile) ownImports() []string {
	var imported []string
	for _, spec := range f.Imports {
		if folder, isOurs := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "kmpviz/"); isOurs {
			imported = append(imported, shortName(folder))
		}
	}
	return imported
}

func TestImportsRunOneWay(t *testing.T) {
	rank := func(pkg string) int { return slices.Index(groups, groupOf(pkg)) }

	for _, file := range productFiles(t) {
		if rank(file.pkg()) < 0 {
			t.Errorf("%s is in no group", file.path)
		}

		for _, imported := range file.ownImports() {
			if rank(imported) < rank(file.pkg()) || slices.Contains(barred[file.pkg()], groupOf(imported)) {
				t.Errorf("%s may not import %s", file.path, imported)
			}
		}
	}
}

// What two views share belongs in views/panels. Only the roster knows them all.
func TestNoViewImportsAnother(t *testing.T) {
	for _, file := range productFiles(t) {
		if groupOf(file.pkg()) != "views" || file.pkg() == "views/roster" {
			continue
		}

		for _, imported := range file.ownImports() {
			if strings.HasPrefix(imported, "views/") && imported != "views/panels" {
				t.Errorf("%s may not import %s", file.path, imported)
			}
		}
	}
}

// Nothing that a lesson file or the player can reach may start a program.
func TestOnlyTheJudgeCommandStartsPrograms(t *testing.T) {
	for _, file := range productFiles(t) {
		if groupOf(file.pkg()) == "judge" || strings.HasPrefix(file.path, "internal/cli/judge") {
			continue
		}

		for _, spec := range file.Imports {
			imported := strings.Trim(spec.Path.Value, `"`)
			if imported == "os/exec" || strings.HasPrefix(imported, "kmpviz/internal/judge") {
				t.Errorf("%s may not import %s", file.path, imported)
			}
		}
	}
}
