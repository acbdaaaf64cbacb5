package problem

import (
	"math"
	"strconv"
	"strings"
)

// valueType is a type as a signature spells it.
type valueType string

const (
	typeInt     valueType = "int"
	typeLong    valueType = "long"
	typeBool    valueType = "bool"
	typeString  valueType = "string"
	typeInts    valueType = "int[]"
	typeStrings valueType = "string[]"
	typeMatrix  valueType = "int[][]"
	typeGrid    valueType = "grid"
	typeList    valueType = "list"
	typeTree    valueType = "tree"
)

// valueTypes says what a value of each type must be.
var valueTypes = map[valueType]string{
	typeInt:     "a whole number of 32 bits",
	typeLong:    "a whole number",
	typeBool:    "true or false",
	typeString:  "a string of printable ASCII",
	typeInts:    "a list of whole numbers of 32 bits",
	typeStrings: "a list of strings of printable ASCII",
	typeMatrix:  "a list of lists of whole numbers of 32 bits",
	typeGrid:    "a list of strings of printable ASCII, all of one length",
	typeList:    "the nodes' values, as a list of whole numbers of 32 bits",
	typeTree:    "the nodes' values level by level, as a list of whole numbers of 32 bits with null for a missing child",
}

// appendValue writes value as compact JSON, and reports whether it has this type.
func (t valueType) appendValue(out []byte, value any) ([]byte, bool) {
	switch value := value.(type) {
	case int64:
		return strconv.AppendInt(out, value, 10), t == typeLong || t == typeInt && value >= math.MinInt32 && value <= math.MaxInt32
	case bool:
		return strconv.AppendBool(out, value), t == typeBool
	case string:
		// Beyond ASCII, the eight languages disagree on what a character is.
		printable := !strings.ContainsFunc(value, func(r rune) bool { return r < ' ' || r > '~' })
		return strconv.AppendQuote(out, value), t == typeString && printable
	case []any:
		return t.appendItems(out, value)
	}
	return nil, false
}

func (t valueType) appendItems(out []byte, items []any) ([]byte, bool) {
	element, ok := typeInt, true
	switch t {
	case typeInts, typeList:
	case typeTree:
		ok = isLevelOrder(items)
	case typeStrings:
		element = typeString
	case typeGrid:
		rows, _ := allOf[string](items)
		element, ok = typeString, sameLength(rows)
	case typeMatrix:
		element = typeInts
	default:
		return nil, false
	}
	out = append(out, '[')
	for i := 0; ok && i < len(items); i++ {
		if i > 0 {
			out = append(out, ',')
		}
		if t == typeTree && items[i] == nil {
			out = append(out, "null"...)
		} else {
			out, ok = element.appendValue(out, items[i])
		}
	}
	return append(out, ']'), ok
}

// isLevelOrder reports whether every entry has a parent to hang from.
func isLevelOrder(items []any) bool {
	places := 1
	for _, item := range items {
		if places == 0 {
			return false
		}
		places--
		if item != nil {
			places += 2
		}
	}
	return true
}
