package locale

import "golang.org/x/text/language"

// A Notice is something that the reader should know although nothing has
// failed, such as which encoding was guessed for a file.
type Notice struct {
	ID    string
	Args  Args
	Inner *Notice // told in the message's {{.cause}}
}

// Notify returns a [Notice] with no other inside it.
func Notify(id string, args Args) *Notice { return &Notice{ID: id, Args: args} }

// Error words the notice in English. A notice is an error only because a lesson
// gives programs its notices in that form.
func (n *Notice) Error() string { return For(language.English).Explain(n) }
