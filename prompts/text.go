package prompts

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"unicode/utf8"
)

// Fence marks text as data, leaving it unchanged. Both lines of the fence carry an id hashed
// from the text, so the text cannot contain the line that closes it.
func Fence(label, text string) string {
	label = strings.Join(strings.Fields(label), "-")
	sum := sha256.Sum256([]byte(text))
	return fmt.Sprintf("<<<BEGIN %[1]s %[2]x>>>\n%[3]s\n<<<END %[1]s %[2]x>>>", label, sum[:8], strings.TrimSuffix(text, "\n"))
}

// NumberLines puts its number before each line, so that a model can cite lines without counting.
func NumberLines(code string) string {
	var numbered strings.Builder
	number := 0
	for line := range strings.Lines(code) {
		number++
		fmt.Fprintf(&numbered, "%d| %s\n", number, strings.TrimRight(line, "\r\n"))
	}
	return strings.TrimSuffix(numbered.String(), "\n")
}

const ellipsis = "…"

// Clip shortens text to at most maxBytes, the closing ellipsis included. It cuts at the end of a
// line where one is near, never inside a character, and closes a Markdown code fence that the cut
// would leave open.
func Clip(text string, maxBytes int) string {
	if len(text) <= maxBytes {
		return text
	}
	for room := maxBytes - len(ellipsis); room >= 0; {
		kept := head(text, room)
		clipped := kept + ellipsis
		if fence := openFence(kept); fence != "" {
			clipped += "\n" + fence
		}
		if len(clipped) <= maxBytes {
			return clipped
		}
		room = len(kept) - 1
	}
	return ""
}

// head returns at most size bytes of a longer text.
func head(text string, size int) string {
	for size > 0 && !utf8.RuneStart(text[size]) {
		size--
	}
	lineStart := strings.LastIndexByte(text[:size], '\n') + 1
	// The ellipsis must not land on a fence line, where it would change the line's meaning.
	if lineStart > size*3/4 || fenceOf(text[lineStart:size]) != "" {
		size = lineStart
	}
	return text[:size]
}

// openFence returns the marker of the code block that text ends in, or "".
func openFence(text string) string {
	open := ""
	for line := range strings.Lines(text) {
		fence := fenceOf(line)
		switch {
		case open == "":
			open = fence
		case strings.HasPrefix(fence, open) && strings.TrimSpace(line) == fence:
			open = ""
		}
	}
	return open
}

// fenceOf returns the run of three or more backticks or tildes that starts a line, or "".
func fenceOf(line string) string {
	line = strings.TrimLeft(line, " \t")
	if !strings.HasPrefix(line, "```") && !strings.HasPrefix(line, "~~~") {
		return ""
	}
	return line[:len(line)-len(strings.TrimLeft(line, line[:1]))]
}
