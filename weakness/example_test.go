package weakness_test

import (
	"context"
	"crypto/rand"
	"fmt"
	"time"

	"github.com/aiplane/aiplane/weakness"
)

func Example() {
	feedback := []string{
		"Clear explanation, but went one past the end of the list.",
		"Index out of bounds again. Also forgot the empty input.",
		"思路清晰，但是数组越界了。",
	}
	var observations []weakness.Observation
	var records []weakness.Record
	var sessions []weakness.Session
	for day, text := range feedback {
		session := weakness.Session{ID: fmt.Sprint(day), At: time.Date(2026, 3, 1+day, 9, 0, 0, 0, time.UTC)}
		sessions = append(sessions, session)
		for _, observation := range weakness.FromFeedback(weakness.SourcePeer, text, "") {
			observations = append(observations, observation)
			records = append(records, weakness.Record{SessionID: session.ID, Observation: observation})
		}
	}

	batch, _ := weakness.Embed(context.Background(), weakness.Builtin(), observations)
	for i, id := range batch.Merge(nil, rand.Text) {
		records[i].WeaknessID = id
	}

	for _, w := range weakness.Summarize(records, sessions) {
		fmt.Printf("%s, %d×: %s\n", w.Category, w.Frequency, w.Description)
	}
	// Output:
	// off_by_one, 3×: went one past the end of the list
	// edge_cases, 1×: forgot the empty input
}
