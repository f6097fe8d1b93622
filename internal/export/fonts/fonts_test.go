package fonts

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"golang.org/x/image/font/gofont/gomonoitalic"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/text/language"

	"kmpviz/internal/test/fixture"
)

func saved(t *testing.T, folder, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(folder, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestTheSystemIsSearchedForWhatGoMonoLacks(t *testing.T) {
	folder := t.TempDir()
	saved(t, folder, "broken.ttf", []byte("no font"))
	saved(t, folder, "LastResort.otf", fixture.Font('下'))
	saved(t, folder, "deep/down/any.TTF", fixture.Font('串'))
	set := System([]string{filepath.Join(folder, "missing"), folder}, language.English)
	defer set.Close()
	for _, c := range []struct {
		char   string
		want   bool
		opened int
	}{{"a", true, 0}, {"下", false, 0}, {"串", true, 1}, {"串\ufe0f", true, 1}, {"串\u0301", false, 1}} {
		if _, got := set.Outline(c.char, false); got != c.want || len(set.opened) != c.opened {
			t.Errorf("%q is found: %t, with %d files open", c.char, got, len(set.opened))
		}
	}
}

func TestAPlainChineseFontIsTriedFirst(t *testing.T) {
	want := []string{"msjh.ttc", "NotoSansCJK-Regular.ttc", "NotoSansCJK-Bold.ttc", "msyh.ttc", "msyhbd.ttc", "Brush.ttf"}
	folder := t.TempDir()
	for k, name := range want {
		want[k] = saved(t, folder, name, nil)
	}
	if got := System([]string{folder}, language.TraditionalChinese).candidates(); !slices.Equal(got, want) {
		t.Errorf("the order is %q", got)
	}
}

func TestANamedFontDrawsLatinOnlyIfItIsMonospaced(t *testing.T) {
	usual, _ := new(Set).Outline("a", false)
	for name, data := range map[string][]byte{"mono": gomonoitalic.TTF, "proportional": goregular.TTF} {
		set, err := Named(saved(t, t.TempDir(), name, data), language.English)
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := set.Outline("a", false); slices.Equal(got.Segments, usual.Segments) == (name == "mono") {
			t.Errorf("with a %s font, the wrong one draws a", name)
		}
		set.Close()
	}
}

// faulty is a font's file that fails as package sfnt does on a damaged one.
type faulty struct {
	io.ReaderAt
	isBroken *bool
}

func (f faulty) ReadAt(buffer []byte, at int64) (int, error) {
	if *f.isBroken {
		panic("index out of range")
	}
	return f.ReaderAt.ReadAt(buffer, at)
}

func TestADamagedFontHasNoGlyphs(t *testing.T) {
	source := faulty{bytes.NewReader(fixture.Font('串')), new(false)}
	f := new(file)
	f.parse(source, " SC")
	*source.isBroken = true
	f.parse(source, " SC")
	if _, found := (&Set{opened: []*file{f}}).Outline("串", false); found || len(f.faces) != 1 {
		t.Errorf("found: %t, in %d faces", found, len(f.faces))
	}
}
