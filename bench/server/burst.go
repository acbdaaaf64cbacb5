package main

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/aiplane/aiplane/internal/access"
	"github.com/aiplane/aiplane/internal/llmtest"
)

// serveWithModel starts a server whose model, on a loopback port, takes that long over each answer.
func (l *lab) serveWithModel(ctx context.Context, delay time.Duration, args ...string) (*server, error) {
	reply := llmtest.JSON(object{"hint": "Walk through the smallest example by hand. Which piece of work do you find yourself doing twice?"})
	reply.Delay = delay
	model := llmtest.New(llmtest.Sequence(reply))
	l.cleanup(func() error {
		model.Close()
		return nil
	})
	return l.serve(ctx, append(args, "--ai-base-url", model.URL, "--ai-model", llmtest.ChatModel)...)
}

func measureBurst(ctx context.Context, l *lab) error {
	const hints, rounds, modelTime = 500, 3, time.Second
	s, err := l.serveWithModel(ctx, modelTime)
	if err != nil {
		return err
	}
	spread, err := s.startInterviews(ctx, hints)
	if err != nil {
		return err
	}
	single, err := s.newUser(access.User).startInterview(ctx, programAt(0))
	if err != nil {
		return err
	}
	var took [2]timings
	for range rounds {
		for n, interviews := range [][]*interview{spread, {single}} {
			err := took[n].time(func() error {
				return repeat(ctx, hints, hints, func(ctx context.Context, i int) error {
					v := interviews[i%len(interviews)]
					hint, err := v.ask(ctx, "/ai/hint", v.hintBody())
					if err == nil && hint.Text("engine") != "model" {
						err = fmt.Errorf("the model did not word a hint: %s", hint.Body)
					}
					return err
				})
			})
			if err != nil {
				return err
			}
		}
	}
	for n, where := range []string{"in 500 rooms", "in one room"} {
		show("first POST to last result, "+where, "%.0f ms", []float64(took[n]))
		l.atMost("slowest round ÷ the model's time", slices.Max(took[n])/milliseconds(modelTime), 2.5, "×")
	}
	return nil
}
