package promise

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	_ "kmpviz/model" // so that a change to any public package outdates cached results
)

func TestTheReleasedAPIIsStillThere(t *testing.T) {
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		file, err := exec.CommandContext(t.Context(), "go", "list", "-export", "-f", "{{.Export}}", path).Output()
		if err != nil {
			return nil, err
		}
		return os.Open(strings.TrimSpace(string(file)))
	})

	var api []string
	for _, name := range []string{"algo", "algo/exercise", "examples", "model", "render"} {
		pkg, err := compiled.Import("kmpviz/" + name)
		if err != nil {
			t.Fatal(err)
		}
		for _, declared := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(declared); object.Exported() {
				api = append(api, describe(object)...)
			}
		}
	}

	checkPromises(t, "api", api)
}

// describe returns a line for each thing about an object that a program may rely on.
func describe(object types.Object) []string {
	name := object.Pkg().Name() + "." + object.Name()
	switch object := object.(type) {
	case *types.Const:
		return []string{fmt.Sprintf("%s const %s = %s", name, spell(object.Type()), object.Val())}
	case *types.Var:
		return []string{name + " var " + spell(object.Type())}
	case *types.TypeName:
		return describeType(name, object.Type())
	default:
		return []string{name + " " + spell(object.Type())}
	}
}

func describeType(name string, t types.Type) (lines []string) {
	if fields, isStruct := t.Underlying().(*types.Struct); isStruct {
		lines = append(lines, name+" type struct")
		for k := range fields.NumFields() {
			if field := fields.Field(k); field.Exported() {
				lines = append(lines, fmt.Sprintf("%s.%s field %d %s", name, field.Name(), k, spell(field.Type())))
			}
		}
	} else {
		lines = append(lines, name+" type "+spell(t.Underlying()))
	}

	if types.Comparable(t) {
		lines = append(lines, name+" comparable")
	}

	for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		if m := method.Obj(); m.Exported() {
			receiver := "pointer"
			if types.NewMethodSet(t).Lookup(nil, m.Name()) != nil {
				receiver = "value"
			}
			lines = append(lines, fmt.Sprintf("%s.%s %s method %s", name, m.Name(), receiver, spell(m.Type())))
		}
	}
	return lines
}

// spell writes a type without the names of parameters, which may change.
func spell(t types.Type) string {
	return types.TypeString(unnamed(t), (*types.Package).Name)
}

// unnamed takes the names off the parameters of a function type.
func unnamed(t types.Type) types.Type {
	signature, ok := t.(*types.Signature)
	if !ok {
		return t
	}

	strip := func(tuple *types.Tuple) *types.Tuple {
		var bare []*types.Var
		for v := range tuple.Variables() {
			bare = append(bare, types.NewParam(token.NoPos, nil, "", unnamed(v.Type())))
		}
		return types.NewTuple(bare...)
	}

	params := strip(signature.Params())
	results := strip(signature.Results())
	return types.NewSignatureType(nil, nil, nil, params, results, signature.Variadic())
}
