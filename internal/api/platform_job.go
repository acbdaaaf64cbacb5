package api

import (
	"context"

	"github.com/aiplane/aiplane/internal/store"
	"github.com/aiplane/aiplane/jobs"
)

const platformTag = "Host platform"

func (s *server) platformJobRoutes() {
	route(s, op{route: "GET /internal/jobs/{jobId}", tag: platformTag, summary: "Poll for a job that the platform started"}, s.pollPlatformJob)
}

// platformPoll has, once the job is ready, the fields of its kind's result.
type platformPoll struct {
	JobState
	*jobs.NotesResult
}

// platformViews holds the kinds of job that a platform may poll.
var platformViews = map[store.Kind]func(*store.Request) (platformPoll, error){
	store.KindObservations: func(request *store.Request) (view platformPoll, err error) {
		view.JobState, view.NotesResult, err = stateOf[jobs.NotesResult](request)
		return view, err
	},
}

func (s *server) pollPlatformJob(ctx context.Context, in *pollInput) (platformPoll, error) {
	request, err := s.Queue.AwaitIf(ctx, in.JobID, in.wait(), func(r *store.Request) bool { return platformViews[r.Kind] != nil })
	if err != nil {
		return platformPoll{}, err
	}
	return platformViews[request.Kind](request)
}
