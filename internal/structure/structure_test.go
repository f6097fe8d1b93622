package structure

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
)

// A package may import only from the layers under its own.
var layers = [][]string{
	{"."},
	{"cli"},
	{"model", "export", "growth", "judge/explain"},
	{"dialog", "check", "judge"},
	{"judge/output"},
	{"judge/cases", "judge/bugs"},
	{"screen", "quiz", "shell", "raster"},
	{"examples"},
	{"render", "staging"},
	{"views/roster"},
	{"views/search", "views/borders", "views/table", "views/dfa", "views/compare", "views/slide"},
	{"views/parts"},
	{"views", "report", "listing"},
	{"narrate", "answer"},
	{"notation", "replay", "input", "document"},
	{"charset", "fasta", "fonts", "shapes"},
	{"profile", "locale"},
	{"ui", "algo"},
	{"canvas", "keys", "tty", "pace", "noquery", "unlisted", "topics", "process", "rolling"},
}

// Some imports are wrong even though they run downwards.
var barred = map[string][]string{
	"algo":    {"canvas", "keys", "pace", "noquery"},
	"narrate": {"ui", "canvas"},
	"replay":  {"ui", "canvas", "locale"},
}

// These serve tests only, so the product may not import them.
var forTests = []string{"e2e", "e2e/learner", "fixture", "golden", "promise", "structure"}

func packageName(folder string) string { return strings.TrimPrefix(folder, "internal/") }

// eachFile calls visit with every source file that isn't a test.
func eachFile(t *testing.T, visit func(pkg, name string, file *ast.File)) {
	t.Helper()
	root, visited := os.DirFS("../.."), 0
	err := fs.WalkDir(root, ".", func(name string, _ fs.DirEntry, err error) error {
		pkg := packageName(path.Dir(name))
		if err != nil || path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") || slices.Contains(forTests, pkg) {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), "../../"+name, nil, parser.SkipObjectResolution)
		if err == nil {
			visited++
			visit(pkg, name, file)
		}
		return err
	})
	if err != nil || visited == 0 {
		t.Fatalf("read %d files: %v", visited, err)
	}
}

func TestImportsRunOneWay(t *testing.T) {
	depth := func(pkg string) int {
		return slices.IndexFunc(layers, func(layer []string) bool { return slices.Contains(layer, pkg) })
	}
	eachFile(t, func(pkg, name string, file *ast.File) {
		if depth(pkg) < 0 {
			t.Errorf("%s is in no layer", name)
		}
		for _, spec := range file.Imports {
			folder, isOurs := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "kmpviz/")
			if imported := packageName(folder); isOurs && (depth(imported) <= depth(pkg) || slices.Contains(barred[pkg], imported)) {
				t.Errorf("%s may not import %s", name, imported)
			}
		}
	})
}

// Nothing that a lesson file or the player can reach may start a program.
func TestOnlyTheJudgeCommandStartsPrograms(t *testing.T) {
	eachFile(t, func(pkg, name string, file *ast.File) {
		mayRun := pkg == "process" || strings.HasPrefix(pkg, "judge") || name == "internal/cli/judge.go"
		for _, spec := range file.Imports {
			imported := packageName(strings.TrimPrefix(strings.Trim(spec.Path.Value, `"`), "kmpviz/"))
			if !mayRun && (imported == "os/exec" || imported == "process" || strings.HasPrefix(imported, "judge")) {
				t.Errorf("%s may not import %s", name, imported)
			}
		}
	})
}

func TestNoTypeSpreadsOverManyFiles(t *testing.T) {
	const most = 8
	files := map[string][]string{}
	eachFile(t, func(pkg, name string, file *ast.File) {
		for _, declaration := range file.Decls {
			if method, ok := declaration.(*ast.FuncDecl); ok && method.Recv != nil {
				receiver := pkg + "." + strings.TrimPrefix(types.ExprString(method.Recv.List[0].Type), "*")
				files[receiver] = slices.Compact(append(files[receiver], name))
			}
		}
	})
	for receiver, names := range files {
		if len(names) > most {
			t.Errorf("%s has methods in %d files: %v", receiver, len(names), names)
		}
	}
}
