package dialog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/list"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/internal/canvas"
	"kmpviz/internal/input"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/screen"
)

// A menu is what a picker offers. Its functions take an entry's index.
type menu struct {
	title  func(d screen.Display) string
	count  int
	entry  func(d screen.Display, k int) (name, detail string)
	choose func(k int) Result

	// The rest may be nil.
	toggle  func(k int)                                // ticks one of several; such a menu has no filter
	group   func(d screen.Display, k int) string       // the heading that the entry stands under
	preview func(d screen.Display, k int) canvas.Block // drawn under the list, for the entry at the cursor

	previewRows int // the rows that are kept for any preview
}

// A picker chooses from a menu. Bubbles' list keeps the cursor and the
// filtering. The rows are drawn here, in roles and in the reader's language.
type picker struct {
	menu
	list   list.Model
	filter *prompt // nil until one is begun
}

// An item is an entry's index in the menu, and the words that find it.
type item struct {
	index int
	words string
}

func (i item) FilterValue() string { return i.words }

// withEveryWord finds the entries that hold each word of a filter, and keeps their order.
// The list's own filter takes letters one by one, and so finds "dna" in "not-found No match".
func withEveryWord(filter string, entries []string) []list.Rank {
	words := strings.Fields(strings.ToLower(input.Normalize(filter)))

	var found []list.Rank
	for k, entry := range entries {
		entry = strings.ToLower(input.Normalize(entry))
		isMissing := func(word string) bool { return !strings.Contains(entry, word) }
		if !slices.ContainsFunc(words, isMissing) {
			found = append(found, list.Rank{Index: k})
		}
	}
	return found
}

func newPicker(d screen.Display, m menu) *picker {
	// With one row to an entry and nothing else shown, the whole menu is on the list's first page.
	oneRow := list.NewDefaultDelegate()
	oneRow.ShowDescription = false
	oneRow.SetSpacing(0)

	p := &picker{menu: m, list: list.New(nil, oneRow, 0, m.count)}
	p.list.SetShowTitle(false)
	p.list.SetShowFilter(false)
	p.list.SetShowStatusBar(false)
	p.list.SetShowPagination(false)
	p.list.SetShowHelp(false)
	p.list.InfiniteScrolling = true
	p.list.Filter = withEveryWord

	p.fill(d)
	return p
}

// fill lists every entry, to be found by its words in the display's language.
func (p *picker) fill(d screen.Display) {
	items := make([]list.Item, p.count)
	for k := range items {
		name, detail := p.entry(d, k)
		if p.group != nil {
			detail += " " + p.group(d, k)
		}
		items[k] = item{k, name + " " + detail}
	}
	p.list.SetItems(items)
}

var (
	// beginFilter includes what a Chinese input method gives for the slash.
	beginFilter = keys.Named("/", "、")
	// cursorKeys go on moving the cursor while a filter is typed.
	cursorKeys = keys.Named("down", "up", "pgdown", "pgup")
)

func (p *picker) Press(msg tea.KeyMsg, d screen.Display) Result {
	switch {
	case p.filter != nil && !key.Matches(msg, keys.Confirm, cursorKeys):
		p.editFilter(msg)
	case key.Matches(msg, keys.Cancel):
		return Closed{}
	case key.Matches(msg, beginFilter) && p.toggle == nil:
		p.filter = &prompt{}
		p.fill(d)
	case key.Matches(msg, keys.Down, keys.Onwards):
		p.scroll(+1)
	case key.Matches(msg, keys.Up, keys.Backwards):
		p.scroll(-1)
	case key.Matches(msg, keys.Space):
		return p.pick(p.list.Index())
	case key.Matches(msg, keys.Confirm):
		if selected, isAny := p.list.SelectedItem().(item); isAny {
			return p.choose(selected.index)
		}
	case key.Matches(msg, keys.Common):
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

func (p *picker) scroll(by int) {
	if by > 0 {
		p.list.CursorDown()
	} else {
		p.list.CursorUp()
	}
}

// pick moves the cursor to one of the visible entries, and chooses or ticks it.
func (p *picker) pick(row int) Result {
	p.list.Select(row)
	selected, isAny := p.list.SelectedItem().(item)
	if !isAny {
		return nil
	}

	if p.toggle != nil {
		p.toggle(selected.index)
		return nil
	}
	return p.choose(selected.index)
}

func (p *picker) Draw(d screen.Display) (cover, foot canvas.Block) {
	cover = canvas.Block{d.Heading(p.title(d)), nil}
	if p.filter != nil {
		cover[1] = p.filter.drawLabelled(d, "picker.filter")[0]
	}
	hints := p.hints(d)

	selected, isAny := p.list.SelectedItem().(item)
	if !isAny {
		return append(cover, d.Prose(canvas.Quiet, d.Word("picker.nothing"))...), canvas.Block{hints}
	}

	room := coverRows(d)
	if p.preview != nil && room > 2*p.previewRows {
		foot = append(canvas.Block{nil}, p.preview(d, selected.index).Rows(p.previewRows)...)
		room -= len(foot)
	}

	// A long list turns by pages, so that its rows mostly stand still.
	rows, cursor := p.rows(d)
	if len(rows) > room {
		d.PutRight(&hints, fmt.Sprintf("%d/%d", p.list.Index()+1, len(p.list.VisibleItems())))
		top := min(cursor/room*room, len(rows)-room)
		rows = rows[top : top+room]
	}
	return append(cover, rows...), append(foot, hints)
}

func (p *picker) hints(d screen.Display) canvas.Line {
	choose := hint(d.Glyphs.KeysUp, "choose")
	apply := hint("Enter", "apply")

	switch {
	case p.toggle != nil:
		return d.Hints(choose, hint("Space", "toggle"), apply, hint("Esc", "cancel"))
	case p.filter != nil:
		return d.Hints(hint(d.Glyphs.ArrowsUp, "choose"), apply, hint("Esc", "unfilter"))
	default:
		return d.Hints(choose, hint("/", "filter"), apply, hint("Esc", "cancel"))
	}
}

// rows draws the visible entries under their groups, and says which row the cursor is on.
func (p *picker) rows(d screen.Display) (rows canvas.Block, cursor int) {
	const nameColumn = 3

	names := make([]string, p.count)
	details := make([]string, p.count)
	for k := range p.count {
		names[k], details[k] = p.entry(d, k)
	}
	detailColumn := nameColumn + canvas.Widest(names...) + 2

	group := ""
	for row, visible := range p.list.VisibleItems() {
		k := visible.(item).index
		if p.group != nil && p.group(d, k) != group {
			group = p.group(d, k)
			rows = append(rows, d.Heading(group))
		}

		var line canvas.Line
		line.Put(nameColumn, canvas.Plain, names[k])
		line.Put(detailColumn, canvas.Quiet, canvas.Shorten(details[k], d.Width-detailColumn-1, d.Glyphs.Ellipsis))

		if row == p.list.Index() {
			line.Draw(1, canvas.Text(canvas.Strong, d.Glyphs.Right))
			line.Fill(0, detailColumn-1, canvas.Accent)
			cursor = len(rows)
		}
		rows = append(rows, line.Button(canvas.Choose, int64(row)))
	}
	return rows, cursor
}
