package structure

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"
)

const repository = "../../.."

// A sourceFile is one parsed Go file.
type sourceFile struct {
	*ast.File
	path      string // from the top of the repository
	positions *token.FileSet
}

// pkg returns the file's package without "internal/", such as "views/search".
func (f sourceFile) pkg() string { return shortName(path.Dir(f.path)) }

// isProduct reports whether the file is part of the product, and not of its tests.
func (f sourceFile) isProduct() bool {
	return !strings.HasSuffix(f.path, "_test.go") && groupOf(f.pkg()) != "test"
}

func shortName(folder string) string { return strings.TrimPrefix(folder, "internal/") }

// groupOf returns the top folder of a package: "views" for "views/search".
func groupOf(pkg string) string {
	group, _, _ := strings.Cut(pkg, "/")
	return group
}

// allFiles parses every Go file in the repository.
func allFiles(t *testing.T) []sourceFile {
	t.Helper()

	var files []sourceFile
	positions := token.NewFileSet()
	err := fs.WalkDir(os.DirFS(repository), ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".go" {
			return err
		}

		file, err := parser.ParseFile(positions, path.Join(repository, name), nil, parser.SkipObjectResolution)
		files = append(files, sourceFile{file, name, positions})
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatalf("read %d files: %v", len(files), err)
	}

	return files
}

// productFiles is allFiles without the tests.
func productFiles(t *testing.T) []sourceFile {
	t.Helper()

	var files []sourceFile
	for _, file := range allFiles(t) {
		if file.isProduct() {
			files = append(files, file)
		}
	}
	return files
}
