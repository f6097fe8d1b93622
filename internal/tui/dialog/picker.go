package dialog

import (
	"fmt"
	"slices"
	"strings"

	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/list"
	tea "github.com/charmbracelet/bubbletea"
)

// A menu is what a picker offers. Its functions take an entry's place in it.
type menu struct {
	title  func(s screen.Display) string
	count  int
	entry  func(s screen.Display, k int) (name, detail string)
	toggle func(k int) // set if several can be chosen, and then there is no filter
	choose func(k int) Result
	// If set, group heads each run of entries, and preview draws the one at the
	// cursor in previewRows.
	group   func(s screen.Display, k int) string
	preview func(s screen.Display, k int) canvas.Block
}

const previewRows = 2

// A picker chooses from a menu. Bubbles' list keeps the cursor and the
// filtering. The rows are drawn here, in roles and in the reader's language.
type picker struct {
	menu
	list   list.Model
	filter *prompt // nil until one is begun
}

// An item is an entry's place in the menu, and the words that find it.
type item struct {
	place int
	words string
}

func (i item) FilterValue() string { return i.words }

// withEveryWord keeps the entries in order. The list's own filter takes letters
// one by one, and so finds "dna" in "not-found No match".
func withEveryWord(filter string, entries []string) (found []list.Rank) {
	words := strings.Fields(strings.ToLower(input.Plain(filter)))
	for k, entry := range entries {
		if !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(strings.ToLower(input.Plain(entry)), word) }) {
			found = append(found, list.Rank{Index: k})
		}
	}
	return found
}

func newPicker(m menu, s screen.Display) *picker {
	oneRow := list.NewDefaultDelegate()
	oneRow.ShowDescription = false
	oneRow.SetSpacing(0)
	p := &picker{menu: m, list: list.New(nil, oneRow, 0, m.count)}
	p.list.InfiniteScrolling, p.list.Filter = true, withEveryWord
	for _, show := range []func(bool){p.list.SetShowTitle, p.list.SetShowFilter, p.list.SetShowStatusBar, p.list.SetShowPagination, p.list.SetShowHelp} {
		show(false)
	}
	p.fill(s)
	return p
}

// fill lists every entry, to be found by its words in the screen's language.
func (p *picker) fill(s screen.Display) {
	items := make([]list.Item, p.count)
	for k := range items {
		name, detail := p.entry(s, k)
		if p.group != nil {
			detail += " " + p.group(s, k)
		}
		items[k] = item{k, name + " " + detail}
	}
	p.list.SetItems(items)
}

func (p *picker) Press(msg tea.KeyMsg, s screen.Display) Result {
	switch {
	case p.filter != nil && !key.Matches(msg, keys.Confirm, keys.Named("down", "up", "pgdown", "pgup")):
		p.editFilter(msg)
	case key.Matches(msg, keys.Cancel):
		return Closed{}
	case key.Matches(msg, keys.Named("/", "、")) && p.toggle == nil: // as an input method gives it
		p.filter = &prompt{}
		p.fill(s)
	case key.Matches(msg, keys.Down, keys.Onwards):
		p.Scroll(+1)
	case key.Matches(msg, keys.Up, keys.Backwards):
		p.Scroll(-1)
	case key.Matches(msg, keys.Space):
		return p.Choose(p.list.Index())
	case key.Matches(msg, keys.Confirm):
		if selected, ok := p.list.SelectedItem().(item); ok {
			return p.choose(selected.place)
		}
	case worksAnywhere(msg):
		return PassedOn{msg}
	}
	return nil
}

func (p *picker) editFilter(msg tea.KeyMsg) {
	if key.Matches(msg, keys.Cancel) {
		p.filter = nil
		p.list.ResetFilter()
		p.list.ResetSelected()
		return
	}
	p.filter.edit(msg)
	p.list.SetFilterText(p.filter.String())
}

func (p *picker) Scroll(by int) {
	if by > 0 {
		p.list.CursorDown()
	} else {
		p.list.CursorUp()
	}
}

func (p *picker) Choose(row int) Result {
	p.list.Select(row)
	selected, ok := p.list.SelectedItem().(item)
	switch {
	case !ok:
	case p.toggle == nil:
		return p.choose(selected.place)
	default:
		p.toggle(selected.place)
	}
	return nil
}

func (p *picker) Draw(s screen.Display) (cover, foot canvas.Block) {
	cover = canvas.Block{s.Heading(p.title(s)), nil}
	hints := []screen.Hint{hint(s.Glyphs.KeysUp, "choose"), hint("/", "filter"), hint("Enter", "apply"), hint("Esc", "cancel")}
	if p.toggle != nil {
		hints[1] = hint("Space", "toggle")
	} else if p.filter != nil {
		cover[1] = p.filter.lines(s, "picker.filter")[0]
		hints = []screen.Hint{hint(s.Glyphs.ArrowsUp, "choose"), hints[2], hint("Esc", "unfilter")}
	}
	line, room := s.Hints(hints...), coverRows(s)
	selected, isAny := p.list.SelectedItem().(item)
	if !isAny {
		return append(cover, s.Prose(canvas.Quiet, s.Word("picker.nothing"))...), canvas.Block{line}
	}
	if p.preview != nil && room > 2*previewRows {
		foot, room = append(canvas.Block{nil}, p.preview(s, selected.place).Rows(previewRows)...), room-previewRows-1
	}
	rows, cursor := p.rows(s)
	if len(rows) > room { // it turns by pages, so that rows mostly stand still
		s.PutRight(&line, fmt.Sprintf("%d/%d", p.list.Index()+1, len(p.list.VisibleItems())))
		top := min(cursor/room*room, len(rows)-room)
		rows = rows[top : top+room]
	}
	return append(cover, rows...), append(foot, line)
}

// rows draws the entries under their groups, and says which row the cursor is on.
func (p *picker) rows(s screen.Display) (rows canvas.Block, cursor int) {
	names, details := make([]string, p.count), make([]string, p.count)
	for k := range p.count {
		names[k], details[k] = p.entry(s, k)
	}
	column, group := canvas.Widest(names...)+5, ""
	for row, visible := range p.list.VisibleItems() {
		k := visible.(item).place
		if p.group != nil && p.group(s, k) != group {
			group = p.group(s, k)
			rows = append(rows, s.Heading(group))
		}
		var line canvas.Line
		line.Put(3, canvas.Plain, names[k])
		line.Put(column, canvas.Quiet, canvas.Shorten(details[k], s.Width-column-1, s.Glyphs.Cut))
		if row == p.list.Index() {
			line.Draw(1, canvas.Text(canvas.Strong, s.Glyphs.Right))
			line.Fill(0, column-1, canvas.Accent)
			cursor = len(rows)
		}
		rows = append(rows, line.Button(canvas.Choose, int64(row)))
	}
	return rows, cursor
}
