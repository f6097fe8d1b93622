package locale

import "golang.org/x/sys/windows"

// systemLocale asks Windows, which doesn't put its language in the environment.
func systemLocale() string {
	names, err := windows.GetUserPreferredUILanguages(windows.MUI_LANGUAGE_NAME)
	if err != nil || len(names) == 0 {
		return ""
	}
	return names[0]
}
