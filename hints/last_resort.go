package hints

import (
	"fmt"

	"github.com/aiplane/aiplane/internal/facts"
)

// lastResort supplies the nth rung above the top of a ladder. Anything stronger would be the solution,
// so these offer another way to work, and then admit that there is nothing to add.
func lastResort(f *facts.Facts, l *ladder, n int) rung {
	var tactics []rung
	switch l.obstacle {
	case Done, Untested:
	case DoesNotParse:
		tactics = []rung{{text: "Try retyping that statement from scratch on a new line, then delete the old one. " +
			"A stray or look-alike character is easier to replace than to find."}}
	default:
		tactics = workingTactics(f)
	}
	if n < len(tactics) {
		tactics[n].level = Direct
		return tactics[n]
	}
	given := len(l.rungs) + n + 1
	if l.obstacle == Done || l.obstacle == Untested {
		return rung{text: fmt.Sprintf("I have looked again (look number %d) and found nothing to add. "+
			"If the tests pass, your time is better spent on a new problem.", given)}
	}
	return rung{level: Direct, text: fmt.Sprintf("I am out of hints at number %d: anything more would be the solution itself. "+
		"Change one small thing, even if you doubt it, and I will have something new to go on.", given)}
}

func workingTactics(f *facts.Facts) []rung {
	tactics := []rung{{text: fmt.Sprintf("Step away from the code for a minute. Take %s, and follow the steps from the earlier hints on paper, "+
		"with a column for everything you keep track of. Each column becomes a variable, and each row a pass of a loop.", someInput(f, 0))}}
	if line := mainLoop(f); line > 0 && !f.Blank {
		tactics = append(tactics, rung{lines: []int{line}, text: fmt.Sprintf(
			"Print your variables each time the code reaches %s, and run it on %s. Predict each line of output before you read it: "+
				"the first surprise is the place to work on.", f.Cite(line), someInput(f, 1))})
	}
	return append(tactics, rung{text: "Solve an easier version first: inputs of only two or three items, with no loop at all. " +
		"Then look at what you had to write twice, because that is the body of the loop."})
}
