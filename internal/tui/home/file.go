package home

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"kmpviz/algo"
	"kmpviz/examples"
	"kmpviz/internal/canvas"
	"kmpviz/internal/canvas/widget"
	"kmpviz/internal/input"
	"kmpviz/internal/tui"
	"kmpviz/internal/tui/dialog"
	"kmpviz/internal/tui/keys"
	"kmpviz/internal/tui/lessonscreen"
)

// A fileForm asks for a file and a pattern, and reads the file in the background.
type fileForm struct {
	chooser *chooser
	fields  *dialog.TwoFields
	reading *reading // nil unless a file is being read
}

// A reading is one attempt to read a file. It is also the message that the attempt ends in.
type reading struct {
	path    string
	pattern *algo.Pattern      // nil if the file is a lesson
	cancel  context.CancelFunc // nil until it has been started

	lesson examples.Lesson
	err    error
}

func newFileForm(c *chooser) tui.Screen {
	return &fileForm{chooser: c, fields: dialog.NewTwoFields("choose.path", "row.pattern")}
}

func (f *fileForm) TakesText() bool { return true }

func (f *fileForm) Update(msg tea.Msg) tui.Request {
	if done, isDone := msg.(*reading); isDone && done == f.reading {
		f.stopReading()
		return f.open(done)
	}
	if _, isKey := msg.(tea.KeyMsg); isKey {
		f.stopReading()
	}

	switch dialog.Deliver(f.fields, msg, f.chooser.settings.Display()).(type) {
	case dialog.Closed:
		return tui.Show{Screen: f.chooser}
	case dialog.Entered:
		f.prepareReading()
	default:
		f.checkPath(msg)
	}
	return nil
}

// checkPath refuses a wrong name as soon as Enter leaves its field.
func (f *fileForm) checkPath(msg tea.Msg) {
	if pressed, isKey := msg.(tea.KeyMsg); !isKey || !key.Matches(pressed, keys.Confirm) {
		return
	}

	typed, _ := f.fields.Values()
	if _, err := input.DroppedPath(typed); err != nil {
		f.fields.RefuseFirst(err)
	}
}

func (f *fileForm) stopReading() {
	if f.reading != nil && f.reading.cancel != nil {
		f.reading.cancel()
	}
	f.reading = nil
}

// prepareReading says what is wrong with the fields, or leaves a reading for Settle to start.
func (f *fileForm) prepareReading() {
	typedPath, typedPattern := f.fields.Values()

	path, err := input.DroppedPath(typedPath)
	if err != nil {
		f.fields.RefuseFirst(err)
		return
	}
	if typedPattern == "" && strings.EqualFold(filepath.Ext(path), ".toml") {
		f.reading = &reading{path: path}
		return
	}

	pattern, err := input.Characters.Pattern(typedPattern)
	if err != nil {
		f.fields.RefuseSecond(err)
		return
	}
	f.reading = &reading{path: path, pattern: pattern}
}

func (f *fileForm) Settle() tea.Cmd {
	r := f.reading
	if r == nil || r.cancel != nil {
		return nil
	}

	var ctx context.Context
	ctx, r.cancel = context.WithCancel(context.Background())
	return func() tea.Msg {
		r.lesson, r.err = read(ctx, r.path, r.pattern)
		return r
	}
}

// read returns a search for every match in a file, or with no pattern the lesson that the file holds.
func read(ctx context.Context, path string, pattern *algo.Pattern) (examples.Lesson, error) {
	if pattern == nil {
		return examples.Load(ctx, path, examples.LoadOptions{})
	}

	file := input.FileAt(path)
	file.Pattern = pattern.String()
	contents, err := file.Text(ctx, input.Selection{})

	scene := examples.Scene{Text: contents.Text, Pattern: pattern, Options: algo.Options{All: true}}
	search := examples.Lesson{Scenes: []examples.Scene{scene}}
	for _, notice := range contents.Notices {
		search.Notices = append(search.Notices, notice)
	}
	return search, err
}

func (f *fileForm) open(done *reading) tui.Request {
	switch {
	case done.err != nil:
		f.fields.RefuseFirst(done.err)
		return nil
	case done.pattern == nil:
		return tui.Show{Screen: lessonscreen.New(f.chooser.settings, done.lesson, 0), Notices: done.lesson.Notices}
	default:
		return f.chooser.play(done.lesson)
	}
}

func (f *fileForm) LayOut() widget.Layout {
	d := f.chooser.settings.Display()
	fields, foot := f.fields.Draw(d)

	note := d.Prose(canvas.Quiet, d.Word("choose.file_intro"))
	if f.reading != nil {
		note = d.Prose(canvas.Accent, d.Word("choose.reading"))
	}

	cover := slices.Concat(canvas.Block{d.Heading(d.Word("choose.file")), nil}, fields, canvas.Block{nil}, note)
	return d.LayOutCover(cover.Rows(max(d.Height-len(foot), 0)), foot)
}
