package process

import "syscall"

// dieWithParent covers the one end that kmpviz can't notice: being killed.
func dieWithParent(attributes *syscall.SysProcAttr) { attributes.Pdeathsig = syscall.SIGKILL }
