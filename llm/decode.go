package llm

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"strings"
)

var (
	objectStart    = regexp.MustCompile(`\{\s*["}]`)
	reasoningStart = regexp.MustCompile(`^<(think|thinking|reasoning)>`)
	reasoningEnd   = regexp.MustCompile(`</(think|thinking|reasoning)>`)
)

// decode finds the JSON object in a reply, among reasoning, prose and code fences. Of several, it
// takes the first that fills in something of a T. Its errors are written for the model.
func decode[T any](reply string) (T, error) {
	var none T
	err := errors.New("it holds no JSON object")
	for rest := withoutReasoning(reply); ; {
		start := objectStart.FindStringIndex(rest)
		if start == nil {
			return none, err
		}
		object, length := readObject(rest[start[0]:])
		if length == 0 {
			return none, errors.New("its JSON object is not closed")
		}
		rest = rest[start[0]+length:]

		var value T
		err = json.Unmarshal(object, &value)
		if err == nil && !reflect.ValueOf(&value).Elem().IsZero() {
			return value, nil
		}
		if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			err = fmt.Errorf("the field %q cannot be a JSON %s", mismatch.Field, mismatch.Value)
		}
	}
}

// withoutReasoning drops a leading <think> block. Some servers leave out its opening tag, and a
// model that ran out of tokens leaves out the closing one.
func withoutReasoning(reply string) string {
	reply = strings.TrimSpace(reply)
	if strings.HasPrefix(reply, "{") || strings.HasPrefix(reply, "```") {
		return reply
	}
	if end := reasoningEnd.FindStringIndex(reply); end != nil {
		return reply[end[1]:]
	}
	if reasoningStart.MatchString(reply) {
		return ""
	}
	return reply
}

// readObject copies the object that starts text and says how many bytes it took, or 0 if it does
// not end. It mends the slips that have one reading (a trailing comma, a raw line break or stray
// backslash in a string) and drops U+0000, which PostgreSQL cannot store.
func readObject(text string) (object []byte, length int) {
	depth, inString := 0, false
	for i := 0; i < len(text); i++ {
		char, rest := text[i], text[i+1:]
		switch {
		case char == 0:
		case inString && char == '\\' && strings.HasPrefix(rest, "u0000"):
			i += len("u0000")
		case inString && char == '\\' && rest != "" && strings.ContainsAny(rest[:1], `"\/bfnrtu`):
			object = append(object, char, rest[0])
			i++
		case inString && (char == '\\' || char < ' '):
			object = fmt.Appendf(object, `\u%04x`, char)
		case !inString && char == ',' && closesNext(rest):
		default:
			object = append(object, char)
			switch {
			case char == '"':
				inString = !inString
			case !inString && char == '{':
				depth++
			case !inString && char == '}':
				if depth--; depth == 0 {
					return object, i + 1
				}
			}
		}
	}
	return nil, 0
}

func closesNext(text string) bool {
	text = strings.TrimLeft(text, " \t\r\n")
	return strings.HasPrefix(text, "}") || strings.HasPrefix(text, "]")
}
