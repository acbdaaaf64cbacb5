package llm

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"
)

const (
	maxChatBytes = 2 << 20
	// maxBulkBytes bounds a batch of embeddings or a spoken reply.
	maxBulkBytes  = 16 << 20
	maxErrorBytes = 8 << 10
)

// transport sits under all three provider libraries, which disagree on what they tell of a failure:
// none passes on Retry-After, and one ignores a broken connection. It reads each response whole
// and turns anything but a success into a *failure. No redirect is followed, so a key goes only to
// the configured server.
type transport struct {
	next http.RoundTripper
	// bearer is the key for a library that cannot send one itself.
	bearer string
}

func newHTTPClient(config Config) *http.Client {
	t := &transport{next: &http.Transport{
		Proxy:             tunnelOnly,
		ForceAttemptHTTP2: true,
		// With the default of two, every burst would pay for new connections.
		MaxIdleConnsPerHost: config.MaxConcurrent,
		IdleConnTimeout:     time.Minute,
		TLSHandshakeTimeout: 10 * time.Second,
		HTTP2:               &http.HTTP2Config{SendPingTimeout: 15 * time.Second},
	}}
	if config.Provider == ProviderOllama {
		t.bearer = config.APIKey
	}
	return &http.Client{Transport: t}
}

// tunnelOnly honours HTTPS_PROXY, which cannot read or redirect what it carries, but not HTTP_PROXY, which can.
func tunnelOnly(request *http.Request) (*url.URL, error) {
	if request.URL.Scheme != "https" {
		return nil, nil
	}
	return http.ProxyFromEnvironment(request)
}

func (t *transport) RoundTrip(request *http.Request) (*http.Response, error) {
	if t.bearer != "" {
		request = request.Clone(request.Context())
		request.Header.Set("Authorization", "Bearer "+t.bearer)
	}
	response, err := t.next.RoundTrip(request)
	if err != nil {
		return nil, networkFailure(request, err)
	}
	stream := response.Body
	defer stream.Close()
	if response.StatusCode >= http.StatusMultipleChoices {
		// The status is the news, even if the body breaks off.
		body, _ := io.ReadAll(io.LimitReader(stream, maxErrorBytes))
		return nil, statusFailure(response, body)
	}
	limit := responseLimit(request.URL.Path)
	body, err := io.ReadAll(io.LimitReader(stream, limit+1))
	if err != nil {
		return nil, networkFailure(request, err)
	}
	if int64(len(body)) > limit {
		return nil, &failure{reason: reasonMalformed, cause: errors.New("the response is too large")}
	}
	response.Body = io.NopCloser(bytes.NewReader(body))
	return response, nil
}

func responseLimit(path string) int64 {
	if strings.HasSuffix(path, "/embeddings") || strings.HasSuffix(path, "/speech") {
		return maxBulkBytes
	}
	return maxChatBytes
}

func networkFailure(request *http.Request, err error) *failure {
	if ended := request.Context().Err(); ended != nil {
		return classify(ended)
	}
	return &failure{reason: reasonUnreachable, cause: err}
}
