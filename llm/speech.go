package llm

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
)

// ErrBadAudio is wrapped by errors of [Client.Transcribe] that are the recording's fault.
var ErrBadAudio = errors.New("the audio cannot be transcribed")

// maxSpokenCharacters is the limit of OpenAI's speech endpoint.
const maxSpokenCharacters = 4096

// audioExtensions is needed because transcription servers tell the format by the file's name.
var audioExtensions = map[string]string{
	"audio/webm": "webm", "video/webm": "webm", "audio/ogg": "ogg", "audio/opus": "ogg",
	"audio/mpeg": "mp3", "audio/mp3": "mp3", "audio/mp4": "mp4", "video/mp4": "mp4",
	"audio/m4a": "m4a", "audio/x-m4a": "m4a", "audio/flac": "flac", "audio/x-flac": "flac",
	"audio/wav": "wav", "audio/wave": "wav", "audio/x-wav": "wav",
}

type recording struct {
	audio    []byte
	mimeType string
}

// CanTranscribe reports whether a transcription model is configured.
func (c *Client) CanTranscribe() bool { return c != nil && c.transcription != nil }

// CanSpeak reports whether a speech model is configured.
func (c *Client) CanSpeak() bool { return c != nil && c.speech != nil }

// Transcribe turns speech into text. mimeType is as a browser gives it, such as
// "audio/webm;codecs=opus". language is a tag such as "en" or "zh-CN", or empty to detect it.
func (c *Client) Transcribe(ctx context.Context, audio []byte, mimeType, language string) (string, error) {
	if !c.CanTranscribe() {
		return "", ErrNoModel
	}
	extension, known := audioExtensions[beforeAny(mimeType, ";")]
	if !known {
		return "", fmt.Errorf("%w: its type must be audio/webm, ogg, mpeg, mp4, flac or wav", ErrBadAudio)
	}
	if len(audio) == 0 {
		return "", fmt.Errorf("%w: it is empty", ErrBadAudio)
	}
	ctx, cancel := c.withDeadline(ctx)
	defer cancel()
	text, err := call(ctx, c, c.transcription, func(ctx context.Context) (string, error) {
		return c.speechAPI.transcribe(ctx, audio, "speech."+extension, beforeAny(language, "-_"))
	})
	if err != nil && classify(err).reason == reasonRefused {
		return "", fmt.Errorf("%w: %w", ErrBadAudio, err)
	}
	return strings.TrimSpace(strings.ReplaceAll(text, "\x00", "")), err
}

// Speak reads out the first 4,096 characters of text. mimeType is always an audio type.
func (c *Client) Speak(ctx context.Context, text string) (audio []byte, mimeType string, err error) {
	if !c.CanSpeak() {
		return nil, "", ErrNoModel
	}
	characters := []rune(strings.TrimSpace(text))
	if len(characters) == 0 {
		return nil, "", errors.New("there is no text to speak")
	}
	text = string(characters[:min(len(characters), maxSpokenCharacters)])
	ctx, cancel := c.withDeadline(ctx)
	defer cancel()
	spoken, err := call(ctx, c, c.speech, func(ctx context.Context) (recording, error) {
		spoken, err := c.speechAPI.speak(ctx, text)
		if err != nil {
			return recording{}, err
		}
		return asAudio(spoken)
	})
	return spoken.audio, spoken.mimeType, err
}

// asAudio settles a recording's type. That goes on to browsers, so it is never the provider's free text.
func asAudio(spoken recording) (recording, error) {
	mimeType := beforeAny(spoken.mimeType, ";")
	if len(spoken.audio) == 0 {
		return recording{}, errors.New("the response is empty")
	}
	if _, known := audioExtensions[mimeType]; !known || !strings.HasPrefix(mimeType, "audio/") {
		if strings.HasPrefix(http.DetectContentType(spoken.audio), "text/") {
			return recording{}, errors.New("the response is text, not audio")
		}
		mimeType = "audio/mpeg"
	}
	return recording{audio: spoken.audio, mimeType: mimeType}, nil
}

// beforeAny returns the first part of a media type or language tag, in lower case.
func beforeAny(text, separators string) string {
	if end := strings.IndexAny(text, separators); end >= 0 {
		text = text[:end]
	}
	return strings.ToLower(strings.TrimSpace(text))
}
