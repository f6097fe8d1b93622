//go:build unix && !linux

package process

import "syscall"

// dieWithParent does nothing, since only Linux can promise that.
func dieWithParent(*syscall.SysProcAttr) {}
