package main

import (
	"context"
	"os"
	"time"

	"github.com/prometheus/procfs"
)

const megabyte = 1e6

func processStat(pid int) (procfs.ProcStat, error) {
	process, err := procfs.NewProc(pid)
	if err != nil {
		return procfs.ProcStat{}, err
	}
	return process.Stat()
}

func (s *server) residentMB() (float64, error) {
	stat, err := processStat(s.pid)
	return float64(stat.ResidentMemory()) / megabyte, err
}

// cpuTime includes the children that have ended.
func cpuTime(stat procfs.ProcStat) time.Duration {
	const tick = 10 * time.Millisecond
	return time.Duration(int(stat.UTime+stat.STime)+stat.CUTime+stat.CSTime) * tick
}

// usage is what has been used up so far.
type usage struct {
	serverCPU, postgresCPU, ownCPU time.Duration
	// storedBytes leaves out River's tables, which are pruned.
	storedBytes, walBytes int64
}

func (s *server) usage(ctx context.Context) (u usage, err error) {
	var backendPID int
	err = s.db.Pool().QueryRow(ctx, `
		SELECT pg_backend_pid(), pg_current_wal_insert_lsn() - '0/0', sum(pg_total_relation_size(relid))
		FROM pg_stat_user_tables WHERE relname NOT LIKE 'river%'`).Scan(&backendPID, &u.walBytes, &u.storedBytes)
	if err != nil {
		return u, err
	}
	backend, err := processStat(backendPID)
	if err != nil {
		return u, err
	}
	processes, err := procfs.AllProcs()
	for _, process := range processes {
		switch stat, err := process.Stat(); {
		case err != nil: // It has just ended.
		case stat.PID == s.pid:
			u.serverCPU = cpuTime(stat)
		case stat.PID == os.Getpid():
			u.ownCPU = cpuTime(stat)
		case stat.PID == backend.PPID || stat.PPID == backend.PPID:
			u.postgresCPU += cpuTime(stat)
		}
	}
	return u, err
}

// spend adds to u what do uses.
func (u *usage) spend(ctx context.Context, s *server, do func() error) error {
	before, err := s.usage(ctx)
	if err != nil {
		return err
	}
	if err := do(); err != nil {
		return err
	}
	after, err := s.usage(ctx)
	u.serverCPU += after.serverCPU - before.serverCPU
	u.postgresCPU += after.postgresCPU - before.postgresCPU
	u.ownCPU += after.ownCPU - before.ownCPU
	u.storedBytes += after.storedBytes - before.storedBytes
	u.walBytes += after.walBytes - before.walBytes
	return err
}
