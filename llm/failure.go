package llm

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"time"
)

// reason says why a model's answer is missing, in words that a candidate may read.
type reason string

const (
	reasonTimeout     reason = "the model took too long to answer"
	reasonUnreachable reason = "the model could not be reached"
	reasonDown        reason = "the model is unavailable for now"
	reasonBusy        reason = "the model is busy with other requests"
	reasonRateLimited reason = "the model is over its rate limit"
	reasonServerError reason = "the model's provider reported an error"
	reasonSetUp       reason = "the model is not set up correctly"
	reasonRefused     reason = "the model's provider refused the request"
	reasonMalformed   reason = "the model's reply could not be read"
	reasonRejected    reason = "the model's reply did not pass the checks"
	reasonCancelled   reason = "the request was cancelled"
)

// failure is a failed call. Its message holds no key, address or text of the provider's.
type failure struct {
	reason reason
	cause  error
	// The rest is set when the provider answered with an error status.
	status     int
	body       string
	retryAfter time.Duration
}

func (f *failure) Error() string {
	if f.status != 0 {
		return fmt.Sprintf("%s (HTTP %d)", f.reason, f.status)
	}
	return string(f.reason)
}

func (f *failure) Unwrap() error { return f.cause }

func (f *failure) isTransient() bool {
	return f.reason == reasonUnreachable || f.reason == reasonRateLimited || f.reason == reasonServerError
}

// classify finds the failure in an error. The transport has already named those of the network
// and of HTTP, so any other comes from a library that could not decode a response.
func classify(err error) *failure {
	if failed, ok := errors.AsType[*failure](err); ok {
		return failed
	}
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		return &failure{reason: reasonTimeout, cause: err}
	case errors.Is(err, context.Canceled):
		return &failure{reason: reasonCancelled, cause: err}
	}
	return &failure{reason: reasonMalformed, cause: err}
}

func statusFailure(response *http.Response, body []byte) *failure {
	failed := &failure{status: response.StatusCode, body: string(body), retryAfter: retryAfter(response.Header.Get("Retry-After"))}
	switch status := response.StatusCode; {
	case status == http.StatusTooManyRequests:
		failed.reason = reasonRateLimited
	case status >= http.StatusInternalServerError, status == http.StatusRequestTimeout:
		failed.reason = reasonServerError
	case status < http.StatusBadRequest, status >= http.StatusUnauthorized && status <= http.StatusMethodNotAllowed:
		failed.reason = reasonSetUp
	default:
		failed.reason = reasonRefused
	}
	return failed
}

// retryAfter reads both forms of the header: seconds, and a date.
func retryAfter(header string) time.Duration {
	if seconds, err := strconv.ParseFloat(header, 64); err == nil && seconds > 0 {
		return time.Duration(min(seconds, time.Hour.Seconds()) * float64(time.Second))
	}
	if date, err := http.ParseTime(header); err == nil {
		return min(max(time.Until(date), 0), time.Hour)
	}
	return 0
}
