package dialog

import (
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

// A Menu is what a list offers. Its functions take an entry's index.
type Menu struct {
	Title func(d screen.Display) string
	Count int
	Entry func(d screen.Display, k int) screen.MenuRow

	// The rest may be left unset.
	Start       int                                            // the entry that the cursor opens on
	After       func(d screen.Display) canvas.Block            // drawn under the entries, as far as it fits
	Headings    func(d screen.Display, k int) []screen.MenuRow // those that the entry stands under
	Preview     func(d screen.Display, k int) canvas.Block     // drawn under the list, for the entry at the cursor
	PreviewRows int                                            // the rows that are kept for any preview
	Hints       func(d screen.Display) []screen.Hint           // in place of the usual ones
	CanFilter   bool

	choose func(k int) Result // in place of [Chose]
	toggle func(k int)        // ticks one of several
}

// Titled returns a menu's title that is a message.
func Titled(id string) func(screen.Display) string {
	return func(d screen.Display) string { return d.Word(id) }
}

// A List chooses from a menu. Bubbles' list keeps the cursor and the
// filtering. The rows are drawn in list_draw.go, in roles and in the reader's language.
type List struct {
	menu   Menu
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

// NewList returns a list that ends in [Chose].
func NewList(d screen.Display, m Menu) *List {
	// With one row to an entry and nothing else shown, the whole menu is on the list's first page.
	oneRow := list.NewDefaultDelegate()
	oneRow.ShowDescription = false
	oneRow.SetSpacing(0)

	l := &List{menu: m, list: list.New(nil, oneRow, 0, m.Count)}
	l.list.SetShowTitle(false)
	l.list.SetShowFilter(false)
	l.list.SetShowStatusBar(false)
	l.list.SetShowPagination(false)
	l.list.SetShowHelp(false)
	l.list.InfiniteScrolling = true
	l.list.Filter = withEveryWord

	l.fill(d)
	l.list.Select(m.Start)
	return l
}

// Cursor returns the index of the entry at the cursor, in a list that has no filter.
func (l *List) Cursor() int { return l.list.Index() }

// fill lists every entry, to be found by its words in the display's language.
func (l *List) fill(d screen.Display) {
	items := make([]list.Item, l.menu.Count)
	for k := range items {
		var words []string
		for _, row := range append(l.headings(d, k), l.menu.Entry(d, k)) {
			words = append(words, row.Name, row.Detail)
		}
		items[k] = item{k, strings.Join(words, " ")}
	}
	l.list.SetItems(items)
}

var (
	// beginFilter includes what a Chinese input method gives for the slash.
	beginFilter = keys.Named("/", "、")
	// cursorKeys go on moving the cursor while a filter is typed.
	cursorKeys = keys.Named("down", "up", "pgdown", "pgup")
)

// Press implements [Dialog].
func (l *List) Press(msg tea.KeyMsg, d screen.Display) Result {
	switch {
	case l.filter != nil && !key.Matches(msg, keys.Open, cursorKeys):
		l.editFilter(msg)
	case key.Matches(msg, keys.Cancel):
		return Closed{}
	case key.Matches(msg, beginFilter) && l.menu.CanFilter:
		l.filter = &prompt{}
		l.fill(d)
	case key.Matches(msg, keys.Down, keys.Onwards, keys.Tab):
		l.scroll(+1)
	case key.Matches(msg, keys.Up, keys.Backwards, keys.ShiftTab):
		l.scroll(-1)
	case key.Matches(msg, keys.Space):
		return l.pick(l.list.Index())
	case key.Matches(msg, keys.Open):
		if selected, isAny := l.list.SelectedItem().(item); isAny {
			return l.choose(selected.index)
		}
	case key.Matches(msg, keys.Common):
		return PassedOn{msg}
	}
	return nil
}

func (l *List) editFilter(msg tea.KeyMsg) {
	if key.Matches(msg, keys.Cancel) {
		l.filter = nil
		l.list.ResetFilter()
		l.list.ResetSelected()
		return
	}

	l.filter.edit(msg)
	l.list.SetFilterText(l.filter.String())
}

func (l *List) scroll(by int) {
	if by > 0 {
		l.list.CursorDown()
	} else {
		l.list.CursorUp()
	}
}

// pick moves the cursor to one of the visible entries, and chooses or ticks it.
func (l *List) pick(row int) Result {
	l.list.Select(row)
	selected, isAny := l.list.SelectedItem().(item)
	if !isAny {
		return nil
	}

	if l.menu.toggle != nil {
		l.menu.toggle(selected.index)
		return nil
	}
	return l.choose(selected.index)
}

func (l *List) choose(k int) Result {
	if l.menu.choose != nil {
		return l.menu.choose(k)
	}
	return Chose{k}
}
