package structure

import (
	"go/ast"
	"go/token"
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

// An assignment in a header is easily missed, so it gets a line of its own.
func TestAHeaderOnlyDeclares(t *testing.T) {
	for _, file := range allFiles(t) {
		for node := range ast.Preorder(file.File) {
			var header ast.Stmt
			switch node := node.(type) {
			case *ast.IfStmt:
				header = node.Init
			case *ast.SwitchStmt:
				header = node.Init
			case *ast.TypeSwitchStmt:
				header = node.Init
			}

			assignment, isAssignment := header.(*ast.AssignStmt)
			if declares := isAssignment && assignment.Tok == token.DEFINE; header != nil && !declares {
				t.Errorf("%s: move the statement out of the header", file.positions.Position(header.Pos()))
			}
		}
	}
}
