package cuetree

import (
	"bytes"
	"cmp"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime/debug"
	"runtime/metrics"
	"strconv"
	"strings"
	"sync"
	"time"
)

const (
	childVariable   = "GEOCUE_EVALUATOR"
	secondsVariable = "GEOCUE_LOAD_SECONDS"
	memoryVariable  = "GEOCUE_LOAD_MB"

	exitOverMemory = 3
	exitOverTime   = 4
)

// Any program that imports this package can be its own child, tests included.
func init() {
	if seconds := setting(childVariable); seconds > 0 {
		os.Exit(serve(seconds))
	}
}

func setting(name string) float64 {
	value, _ := strconv.ParseFloat(os.Getenv(name), 64)
	return max(0, value)
}

func memoryLimit() float64 { return cmp.Or(setting(memoryVariable), 1024) }

// timeLimit grows with the source, so that a large design is not taken for a runaway one.
func timeLimit(request Request) float64 {
	size := 0
	for _, file := range request.Files {
		size += len(file.Text)
	}
	seconds := cmp.Or(setting(secondsVariable), float64(10+size/50_000))
	if request.Variation != nil {
		seconds *= 1 + float64(len(request.Variation.Points))/10
	}
	return seconds
}

// Evaluate evaluates a design's source against the schema. The error says which limit it passed.
func Evaluate(ctx context.Context, request Request) (Response, error) {
	var input, output, log bytes.Buffer
	if err := gob.NewEncoder(&input).Encode(request); err != nil {
		return Response{}, err
	}
	program, err := self()
	if err != nil {
		return Response{}, err
	}
	seconds := timeLimit(request)
	child := exec.CommandContext(ctx, program)
	child.Env = append(os.Environ(), fmt.Sprint(childVariable, "=", seconds), "GOGC=off")
	child.Stdin, child.Stdout, child.Stderr = &input, &output, &log
	err = child.Run()
	var response Response
	switch {
	case ctx.Err() != nil:
		return response, ctx.Err()
	case err == nil:
		return response, gob.NewDecoder(&output).Decode(&response)
	case child.ProcessState.ExitCode() == exitOverTime:
		return response, fmt.Errorf("evaluating the design took over the time limit of %g s; look for a runaway loop, or raise %s", seconds, secondsVariable)
	case child.ProcessState.ExitCode() == exitOverMemory, strings.Contains(log.String(), "out of memory"):
		return response, fmt.Errorf("evaluating the design took over the memory limit of %g MB; look for a runaway loop, or raise %s", memoryLimit(), memoryVariable)
	case strings.Contains(log.String(), "stack overflow"):
		return response, errors.New("evaluating the design passed the limit on nesting; look for a value that refers to itself")
	}
	reason, _, _ := strings.Cut(log.String(), "\n")
	return response, fmt.Errorf("CUE could not evaluate the design (%w): %s", err, reason)
}

// self prefers the running image, which on Linux outlives an upgrade of the file under a watcher.
func self() (string, error) {
	const running = "/proc/self/exe"
	if _, err := os.Stat(running); err == nil {
		return running, nil
	}
	return os.Executable()
}

// serve is the child. It keeps its own limits, so that it ends even if its parent has died.
func serve(seconds float64) int {
	debug.SetMaxStack(128 << 20)
	time.AfterFunc(time.Duration(seconds*float64(time.Second)), func() { os.Exit(exitOverTime) })
	go guardMemory(uint64(memoryLimit() * (1 << 20)))
	var request Request
	err := gob.NewDecoder(os.Stdin).Decode(&request)
	if err == nil {
		err = gob.NewEncoder(os.Stdout).Encode(respond(request))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 1
	}
	return 0
}

// guardMemory also starts the garbage collector, which a small design ends sooner without.
func guardMemory(limit uint64) {
	const small = 32 << 20
	collect := sync.OnceFunc(func() { go debug.SetGCPercent(150) })
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	for range time.Tick(10 * time.Millisecond) {
		if metrics.Read(heap); heap[0].Value.Uint64() > limit {
			os.Exit(exitOverMemory)
		}
		if heap[0].Value.Uint64() > min(small, limit/4) {
			collect()
		}
	}
}
