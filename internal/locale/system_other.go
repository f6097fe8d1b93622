//go:build !windows

package locale

func systemLocale() string { return "" }
