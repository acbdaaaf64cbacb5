package main

import (
	"context"
	"fmt"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
)

const (
	// pace keeps one job out of the fetch cooldown of the one before, which would slow bare River most.
	pace = 5 * time.Millisecond
	// rooms share the hints, so that each has about as many as an interview does.
	rooms = 1000
)

// bareRiver is the floor: a job that does nothing, inserted and completed in transactions. It runs
// in this process, on the server's database, with as many connections and workers and the same fetch
// cooldown as the server's hints. It polls more often, since River drops the notifications inside its cooldown.
type bareRiver struct {
	river.WorkerDefaults[bareArgs]
	pool    *pgxpool.Pool
	queue   string
	client  *river.Client[pgx.Tx]
	tickets atomic.Int64
	waiting sync.Map
}

type bareArgs struct{ Ticket int64 }

func (bareArgs) Kind() string { return "bare" }

func (l *lab) startBareRiver(ctx context.Context, pool *pgxpool.Pool, queue string) (_ *bareRiver, err error) {
	b := &bareRiver{pool: pool, queue: queue}
	workers := river.NewWorkers()
	river.AddWorker(workers, b)
	b.client, err = river.NewClient(riverpgxv5.New(b.pool), &river.Config{
		Workers: workers, Logger: slog.New(slog.DiscardHandler), FetchCooldown: time.Millisecond,
		Queues: map[string]river.QueueConfig{queue: {MaxWorkers: 1000, FetchPollInterval: 25 * time.Millisecond}},
	})
	if err != nil {
		return nil, err
	}
	// The server takes over the jobs of any worker that it has not heard from.
	if _, err := b.pool.Exec(ctx, `INSERT INTO workers (id, seen_at) VALUES ($1, 'infinity')`, b.client.ID()); err != nil {
		return nil, err
	}
	l.cleanup(func() error { return b.client.StopAndCancel(context.Background()) })
	return b, b.client.Start(ctx)
}

func (b *bareRiver) Work(ctx context.Context, job *river.Job[bareArgs]) error {
	err := pgx.BeginFunc(ctx, b.pool, func(tx pgx.Tx) error {
		_, err := river.JobCompleteTx[*riverpgxv5.Driver](ctx, tx, job)
		return err
	})
	if done, ok := b.waiting.LoadAndDelete(job.Args.Ticket); ok {
		done.(chan error) <- err
	}
	return err
}

// roundTrip returns once the job's completion is committed.
func (b *bareRiver) roundTrip(ctx context.Context, _ int) error {
	args, done := bareArgs{b.tickets.Add(1)}, make(chan error, 1)
	b.waiting.Store(args.Ticket, done)
	err := pgx.BeginFunc(ctx, b.pool, func(tx pgx.Tx) error {
		_, err := b.client.InsertTx(ctx, tx, args, &river.InsertOpts{Queue: b.queue})
		return err
	})
	if err != nil {
		return err
	}
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// contender is one side of the comparison with bare River.
type contender struct {
	name string
	job  func(ctx context.Context, i int) error
}

// The sides. Stock River has pgx's plain connections; tuned River has aiplane's planner settings too.
const (
	stockSide = iota
	tunedSide
	hintSide
	sideCount
)

// contenders returns the sides, warmed up.
func (l *lab) contenders(ctx context.Context) (s *server, sides [sideCount]contender, err error) {
	if s, err = l.serve(ctx); err != nil {
		return nil, sides, err
	}
	config := s.db.Pool().Config()
	config.AfterConnect = nil
	plainPool, err := pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return nil, sides, err
	}
	l.cleanup(func() error {
		plainPool.Close()
		return nil
	})
	stock, err := l.startBareRiver(ctx, plainPool, "stock")
	if err != nil {
		return nil, sides, err
	}
	tuned, err := l.startBareRiver(ctx, s.db.Pool(), "tuned")
	if err != nil {
		return nil, sides, err
	}
	interviews, err := s.startInterviews(ctx, rooms)
	if err != nil {
		return nil, sides, err
	}
	sides = [sideCount]contender{
		stockSide: {"stock River", stock.roundTrip},
		tunedSide: {"tuned River", tuned.roundTrip},
		hintSide:  {"hint, POST to result", func(ctx context.Context, i int) error { return interviews[i%rooms].hint(ctx) }},
	}
	for _, side := range sides {
		if err := repeat(ctx, rooms, setUpClients, side.job); err != nil {
			return nil, sides, err
		}
	}
	return s, sides, nil
}

func measureLatency(ctx context.Context, l *lab) error {
	const samples = 1000
	_, sides, err := l.contenders(ctx)
	if err != nil {
		return err
	}
	var took [sideCount]timings
	for i := range samples {
		for n, side := range sides {
			time.Sleep(pace)
			if err := took[n].time(func() error { return side.job(ctx, i) }); err != nil {
				return err
			}
		}
	}
	for n, side := range sides {
		show(side.name, "%s", took[n])
	}
	for n, side := range sides[:hintSide] {
		l.atMost("hint ÷ "+side.name+", median", median(took[hintSide])/median(took[n]), 3, "×")
	}
	return nil
}

func measureThroughput(ctx context.Context, l *lab) error {
	const rounds, jobs, clients = 5, 2000, 64
	s, sides, err := l.contenders(ctx)
	if err != nil {
		return err
	}
	var took [sideCount]timings
	var used [sideCount]usage
	for range rounds {
		for n, side := range sides {
			err := used[n].spend(ctx, s, func() error {
				return took[n].time(func() error { return repeat(ctx, jobs, clients, side.job) })
			})
			if err != nil {
				return err
			}
		}
	}
	for n, side := range sides {
		each := func(cpu time.Duration) string { return fmt.Sprintf("%.2f ms", milliseconds(cpu)/rounds/jobs) }
		show(side.name, "%.0f a second; CPU for each: server %s, PostgreSQL %s, this process %s",
			jobs*1000/median(took[n]), each(used[n].serverCPU), each(used[n].postgresCPU), each(used[n].ownCPU))
	}
	for n, side := range sides[:hintSide] {
		l.atLeast(fmt.Sprintf("hints ÷ %s, %d clients", side.name, clients), median(took[n])/median(took[hintSide]), 1.0/3, "×")
	}
	return nil
}
