package locale

import (
	"errors"
	"maps"

	"golang.org/x/text/language"
)

// An Error is a problem that can be told in any language.
type Error struct {
	ID    string
	Args  Args
	Cause error // told in the message's {{.cause}}
}

// Fail returns an [Error] with no cause.
func Fail(id string, args Args) error { return &Error{ID: id, Args: args} }

func (e *Error) Error() string { return For(language.English).Explain(e) }
func (e *Error) Unwrap() error { return e.Cause }

// Explain words an error or a notice. Any other error keeps its own words.
func (p *Printer) Explain(err error) string {
	if e, isOurs := errors.AsType[*Error](err); isOurs {
		return p.sayWithCause(e.ID, e.Args, e.Cause)
	}

	notice, isNotice := errors.AsType[*Notice](err)
	switch {
	case !isNotice:
		return err.Error()
	case notice.Inner == nil:
		return p.Say(notice.ID, notice.Args)
	default:
		return p.sayWithCause(notice.ID, notice.Args, notice.Inner)
	}
}

func (p *Printer) sayWithCause(id string, args Args, cause error) string {
	all := Args{}
	if cause != nil {
		all["cause"] = p.Explain(cause)
	}
	maps.Copy(all, args)

	return p.Say(id, all)
}
