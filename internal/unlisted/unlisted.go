// Package unlisted lets a public struct carry a value that only the product
// needs, without exporting a name that later releases would have to keep.
package unlisted

// A Field is embedded in the struct, under an unexported alias.
type Field[T any] struct{ value T }

func (f *Field[T]) place() *T { return &f.value }

// In returns the value that a struct carries, to read or to set.
func In[T any](holder interface{ place() *T }) *T { return holder.place() }
