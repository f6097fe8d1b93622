package process

import "syscall"

// dieWithParent has the system kill the program when kmpviz dies. If kmpviz is
// killed, it has no chance to do that itself.
func dieWithParent(attributes *syscall.SysProcAttr) { attributes.Pdeathsig = syscall.SIGKILL }
