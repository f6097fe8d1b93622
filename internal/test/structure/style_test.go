package structure

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"
	"testing"
)

func TestNoTypeSpreadsOverManyFiles(t *testing.T) {
	const most = 8

	filesByType := map[string][]string{}
	for _, file := range productFiles(t) {
		for _, declaration := range file.Decls {
			method, isFunction := declaration.(*ast.FuncDecl)
			if !isFunction || method.Recv == nil {
				continue
			}

			name := file.pkg() + "." + strings.TrimPrefix(types.ExprString(method.Recv.List[0].Type), "*")
			filesByType[name] = slices.Compact(append(filesByType[name], file.path))
		}
	}

	for name, files := range filesByType {
		if len(files) > most {
			t.Errorf("%s has methods in %d files: %v", name, len(files), files)
		}
	}
}
