package store

import (
	"encoding/json"
	"errors"
	"maps"
	"strconv"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// version is that of both files. It stays while they only gain keys at the top level.
const version = 1

// Why a file's contents can't be used.
var (
	errDamaged = errors.New("the file is damaged")
	errNewer   = errors.New("the file is of a later version")
)

// rawKeys are the top-level keys of a file, with their values as they are written.
type rawKeys map[string]json.RawMessage

// decode reads a file's contents. It also returns their keys, which may include some that T lacks.
func decode[T any](data []byte) (value T, keys rawKeys, err error) {
	// A Windows editor may have saved the file with a byte order mark, or as UTF-16.
	data, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	if err != nil || json.Unmarshal(data, &keys) != nil {
		return value, nil, errDamaged
	}

	// The version is read first, since a later one may give the other keys any shape.
	written, _ := strconv.Atoi(string(keys["version"]))
	if written > version {
		return value, nil, errNewer
	}

	var decoded T
	if written != version || json.Unmarshal(data, &decoded) != nil {
		return value, nil, errDamaged
	}
	return decoded, keys, nil
}

// encode writes a value over the keys that its file had, so that those it lacks are kept.
func encode[T any](value T, old rawKeys) ([]byte, error) {
	data, err := json.Marshal(value)
	if err != nil {
		return nil, err
	}

	keys := rawKeys{"version": json.RawMessage(strconv.Itoa(version))}
	maps.Copy(keys, old)
	if err := json.Unmarshal(data, &keys); err != nil {
		return nil, err
	}

	data, err = json.MarshalIndent(keys, "", "  ")
	return append(data, '\n'), err
}
