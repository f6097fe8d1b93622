package main

import (
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"time"
)

// escapes would retitle and clear a terminal, change its colour, and reverse its text.
const escapes = "\x1b]0;title\a\x1b[2J\x9b31m\u202e\x07\rboom"

// misbehave does what the -mischief flag names. If it returns, the program goes on to answer.
func misbehave(how string) {
	switch how {
	case "deaf":
		fmt.Println("Found at 10")
		os.Exit(0)
	case "mute":
		os.Exit(0)
	case "floods":
		for {
			fmt.Println("1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20")
		}
	case "escapes":
		fmt.Print(escapes)
		os.Exit(0)
	case "escapes-and-dies":
		if terminal, err := os.OpenFile("/dev/tty", os.O_WRONLY, 0); err == nil {
			_, _ = terminal.WriteString(escapes)
		}
		fmt.Fprint(os.Stderr, escapes)
		os.Exit(3)
	case "forks":
		fork()
	case "forks-and-sleeps":
		fork()
		time.Sleep(time.Minute)
	case "sleeps":
		time.Sleep(time.Minute)
	}
}

// fork starts a child that holds the output open, and leaves a file named for its id
// in the working folder.
func fork() {
	child := exec.Command(os.Args[0], "-mischief", "sleeps")
	child.Stdout = os.Stdout
	if err := child.Start(); err != nil {
		os.Exit(1)
	}

	if err := os.WriteFile(strconv.Itoa(child.Process.Pid), nil, 0o600); err != nil {
		os.Exit(1)
	}
}
