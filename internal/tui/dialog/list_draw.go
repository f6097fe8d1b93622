package dialog

import (
	"fmt"
	"slices"

	"kmpviz/internal/canvas"
	"kmpviz/internal/tui/screen"
)

// Draw implements [Dialog].
func (l *List) Draw(d screen.Display) (cover, foot canvas.Block) {
	cover = canvas.Block{d.Heading(l.menu.Title(d)), nil}
	if l.filter != nil {
		cover[1] = l.filter.drawLabelled(d, "picker.filter")[0]
	}
	hints := d.Hints(l.hints(d)...)

	selected, isAny := l.list.SelectedItem().(item)
	if !isAny {
		return append(cover, d.Prose(canvas.Quiet, d.Word("picker.nothing"))...), canvas.Block{hints}
	}

	rows, cursor := l.rows(d)
	room := coverRows(d)
	if l.hasRoomForPreview(len(rows), room) {
		foot = append(canvas.Block{nil}, l.menu.Preview(d, selected.index).Rows(l.menu.PreviewRows)...)
		room -= len(foot)
	}

	// A long list turns by pages, so that its rows mostly stand still.
	if len(rows) > room {
		d.PutRight(&hints, fmt.Sprintf("%d/%d", l.list.Index()+1, len(l.list.VisibleItems())))
		top := min(cursor/room*room, len(rows)-room)
		rows = rows[top : top+room]
	}

	if l.menu.After != nil {
		rows = slices.Concat(rows, canvas.Block{nil}, l.menu.After(d)).Rows(room)
	}
	return append(cover, rows...), append(foot, hints)
}

// hasRoomForPreview is false where the preview alone would make the list turn by pages.
func (l *List) hasRoomForPreview(rows, room int) bool {
	if l.menu.Preview == nil || room <= 2*l.menu.PreviewRows {
		return false
	}
	return l.menu.CanFilter || rows+1+l.menu.PreviewRows <= room
}

func (l *List) hints(d screen.Display) []screen.Hint {
	choose := hint(d.Glyphs.KeysUp, "choose")
	apply := hint("Enter", "apply")
	back := hint("Esc", "return")

	switch {
	case l.menu.Hints != nil:
		return l.menu.Hints(d)
	case l.menu.toggle != nil:
		return []screen.Hint{choose, hint("Space", "toggle"), apply, back}
	case l.filter != nil:
		return []screen.Hint{hint(d.Glyphs.ArrowsUp, "choose"), apply, hint("Esc", "unfilter")}
	case l.menu.CanFilter:
		return []screen.Hint{choose, hint("/", "filter"), apply, back}
	default:
		return []screen.Hint{choose, apply, back}
	}
}

func (l *List) headings(d screen.Display, k int) []screen.MenuRow {
	if l.menu.Headings == nil {
		return nil
	}
	return l.menu.Headings(d, k)
}

// rows draws the visible entries under their headings, and says which row the cursor is on.
func (l *List) rows(d screen.Display) (rows canvas.Block, cursor int) {
	entries := make([]screen.MenuRow, l.menu.Count)
	for k := range entries {
		entries[k] = l.menu.Entry(d, k)
	}
	detailColumn := screen.DetailColumn(entries)

	var above []screen.MenuRow
	for place, visible := range l.list.VisibleItems() {
		k := visible.(item).index
		if headings := l.headings(d, k); !slices.Equal(headings, above) {
			above = headings
			rows = append(rows, drawHeadings(d, headings, detailColumn)...)
		}

		isCurrent := place == l.list.Index()
		if isCurrent {
			cursor = len(rows)
		}
		line := d.DrawMenuRow(entries[k], detailColumn, isCurrent)
		rows = append(rows, line.Button(canvas.Choose, int64(place)))
	}
	return rows, cursor
}

func drawHeadings(d screen.Display, headings []screen.MenuRow, detailColumn int) canvas.Block {
	var block canvas.Block
	for _, heading := range headings {
		line := d.Heading(heading.Name)
		line.Put(detailColumn, heading.DetailRole, heading.Detail)
		block = append(block, line)
	}
	return block
}
