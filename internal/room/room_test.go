package room_test

import (
	"flag"
	"os"
	"slices"
	"testing"

	"github.com/google/uuid"
	"pgregory.net/rapid"

	"github.com/aiplane/aiplane/internal/access"
	"github.com/aiplane/aiplane/internal/room"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func TestNoSequenceOfChangesBreaksTheRules(t *testing.T) {
	users := []uuid.UUID{{1}, {2}, {3}, {4}}
	user := rapid.SampledFrom(users)
	role := rapid.SampledFrom([]access.RoomRole{access.Candidate, access.Interviewer, access.Observer})
	phase := rapid.SampledFrom([]room.Status{room.Waiting, room.Warmup, room.Coding, room.Wrapup, room.Finished})

	rapid.Check(t, func(t *rapid.T) {
		r := room.New(rapid.SampledFrom([]room.Mode{room.AI, room.Peer}).Draw(t, "mode"), users[0])
		step := func(change func(*rapid.T) error) func(*rapid.T) {
			return func(t *rapid.T) {
				before := r.Clone()
				if change(t) != nil && (!slices.Equal(before.Participants, r.Participants) || before.Status != r.Status || before.HostID != r.HostID) {
					t.Fatal("a refused change changed the room")
				}
				if r.Status.Before(before.Status) {
					t.Fatalf("went back from %s to %s", before.Status, r.Status)
				}
				for _, p := range before.Participants {
					if p.IsKicked && r.Member(p.UserID) != nil {
						t.Fatal("someone who was kicked is back")
					}
				}
			}
		}
		t.Repeat(map[string]func(*rapid.T){
			"join":       step(func(t *rapid.T) error { return r.Join(user.Draw(t, "user"), role.Draw(t, "role")) }),
			"leave":      step(func(t *rapid.T) error { return r.Leave(user.Draw(t, "user")) }),
			"kick":       step(func(t *rapid.T) error { return r.Kick(user.Draw(t, "user")) }),
			"assign":     step(func(t *rapid.T) error { return r.AssignRole(user.Draw(t, "user"), role.Draw(t, "role")) }),
			"transfer":   step(func(t *rapid.T) error { return r.Transfer(user.Draw(t, "user")) }),
			"transition": step(func(t *rapid.T) error { return r.Transition(phase.Draw(t, "phase")) }),
			"":           func(t *rapid.T) { checkRules(t, r) },
		})
	})
}

func checkRules(t *rapid.T, r *room.Room) {
	seated := map[access.RoomRole]int{}
	for _, p := range r.Participants {
		if p.IsActive {
			seated[p.Role]++
		}
	}
	switch {
	case seated[access.Candidate] > 1 || seated[access.Interviewer] > 1 || r.Mode == room.AI && seated[access.Interviewer] > 0:
		t.Fatalf("a %s room seats %v", r.Mode, seated)
	case len(seated) > 0 && r.Member(r.HostID) == nil:
		t.Fatal("the room has people and no host")
	case r.Status.UnderWay() && r.SessionID == nil:
		t.Fatal("an interview is under way without a session")
	}
}

func TestANewcomerDoesNotInheritAnInterview(t *testing.T) {
	first, newcomer := uuid.New(), uuid.New()
	r := room.New(room.AI, first)
	for _, err := range []error{r.Transition(room.Warmup), r.Leave(first), r.Join(newcomer, access.Candidate), r.Join(first, "")} {
		if err != nil {
			t.Fatal(err)
		}
	}
	if !r.IsCandidate(first) || r.Member(newcomer).Role != access.Observer {
		t.Errorf("seated as %+v", r.Participants)
	}
}
