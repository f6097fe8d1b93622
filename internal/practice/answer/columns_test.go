package answer

import (
	"strings"
	"testing"
)

// press gives keys to three empty columns. < and > are the arrows, and ^ erases.
// It returns the first error.
func press(keys string) (*Columns, error) {
	columns := &Columns{Entries: make([]string, 3)}

	for _, key := range keys {
		switch key {
		case '<':
			columns.Move(-1)
		case '>':
			columns.Move(+1)
		case '^':
			columns.Erase()
		default:
			if err := columns.Type(string(key)); err != nil {
				return columns, err
			}
		}
	}
	return columns, nil
}

func TestTypingInColumns(t *testing.T) {
	cases := []struct {
		keys    string
		entries string
		at      int
		problem string
	}{
		{"09", "0|9|", 2, ""},
		{"0, 1 2", "0|1|2", 3, ""},
		{"-", "-||", 0, ""},
		{"-10", "-1|0|", 2, ""},
		{"－１０", "-1|0|", 2, ""},
		{"012<<7", "0|7|2", 2, ""},
		{"<<5", "5||", 1, ""},
		{">>>>5", "||5", 3, ""},
		{"012^", "0|1|", 2, ""},
		{"01^", "0||", 1, ""},
		{"012<<^", "0||2", 1, ""},
		{"^", "||", 0, ""},
		{"0x", "0||", 1, `"x" is not a whole number.`},
		{"0:", "0||", 1, `":" is not a whole number.`},
		{"0123", "0|1|2", 3, "That was the last column. Go left to change one."},
	}

	for _, c := range cases {
		columns, err := press(c.keys)
		problem := ""
		if err != nil {
			problem = err.Error()
		}

		if strings.Join(columns.Entries, "|") != c.entries || columns.At != c.at || problem != c.problem {
			t.Errorf("%q gives %+v and %q; want %+v", c.keys, columns, problem, c)
		}
	}
}

func TestOnlyFullColumnsAreAnAnswer(t *testing.T) {
	for keys, want := range map[string]string{"-101": "-1 0 1", "01": "", "01-": "", ">12": ""} {
		columns, _ := press(keys)
		if got, err := columns.Answer(); got != want || (err == nil) != (want != "") {
			t.Errorf("%q gives %q, %v; want %q", keys, got, err, want)
		}
	}
}

func TestAPastedRowMustFillTheColumns(t *testing.T) {
	columns, _ := press("7")
	for _, row := range []string{"0 1", "0 1 2 3", "0 x 2"} {
		if err := columns.Paste(row); err == nil || strings.Join(columns.Entries, "|") != "7||" {
			t.Errorf("%q gives %+v, %v", row, columns, err)
		}
	}

	err := columns.Paste("next = [-1, 0, 1]")
	if err != nil || strings.Join(columns.Entries, "|") != "-1|0|1" || columns.At != 3 {
		t.Errorf("a whole row gives %+v, %v", columns, err)
	}
}
