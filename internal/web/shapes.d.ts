// The parts of the API's answers that the pages read. /openapi.json has them whole.

interface User { id: string; username: string; email: string; displayName: string | null }
interface SignedIn { accessToken: string; user: User }
interface Health { services: { ai: string; execution: string }; features: { transcription: boolean; speech: boolean } }
interface Attribution { engine?: string; model?: string; degraded?: string }
interface Failure { code: string; message: string }
interface Job { jobId: string; status: string; error?: Failure | null }

interface ProblemSummary { id: string; slug: string; title: string; difficulty: string; tags: string[] }
interface Problem extends ProblemSummary {
  description: string;
  constraints: string | null;
  examples: { input: string; output: string; explanation?: string }[];
  starterCode: Record<string, string>;
  testCases: { input: string; expectedOutput: string }[];
}

interface Participant { userId: string; username: string; role: string; isActive: boolean; isReady: boolean }
interface RoomView {
  roomId: string; roomCode: string; name: string | null; status: string; mode: string; hostId: string;
  problemId: string | null; sessionId: string | null; participants: Participant[];
  myRole: string | null; myCapabilities: string[]; currentPhaseStartedAt: string; createdAt: string;
}
interface RoomEvent { id: number; type: string; actorId: string | null; data: Record<string, any>; timestamp: string }
interface Source { code: string; language: string }
interface SavedCode extends Source { updatedAt: string | null; isRejected?: boolean }

interface Message extends Attribution {
  id: string; jobId: string; role: string; content: string; status: string; createdAt: string;
  codeAnnotations?: { line: number; comment: string }[]; audioUrl?: string;
}
interface Hint extends Job, Attribution {
  hintId: string; followUpToHintId?: string; reflectionResponse?: string;
  hint?: string; hintLevel?: string; lines?: number[]; relatedConcepts?: string[]; suggestedApproach?: string; reflectionPrompt?: string;
}
interface Finding { line: number; severity: string; message: string }
interface Estimate { time: string; space: string; confidence: string; reasons: { line: number; text: string }[] }
interface Analysis extends Job { diagnostics: Finding[]; estimate?: Estimate }
interface Review extends Job, Attribution {
  overallScore: number; summary: string; estimate: Estimate; suggestions: Finding[]; followUpQuestions: string[];
  categories: { name: string; score: number | null; feedback: string }[];
}
interface CompileError { line?: number; message: string }
interface Run extends Job {
  stdout: string; stderr: string; exitCode: number; durationMs: number; timedOut: boolean;
  outputTruncated?: boolean; errorMessage?: string; compileError?: CompileError; crashLine?: number;
}
interface TestResult {
  testCaseIndex: number; passed: boolean | null; timedOut: boolean; errorMessage: string | null;
  isHidden?: boolean; expectedOutput?: string | null; actualOutput?: string | null; stderr?: string | null;
}
interface Submission {
  totalTestCases: number; passedTestCases: number; testCases: TestResult[]; compileError?: CompileError; compileOutput?: string;
}
interface Feedback { id: string; reviewerName: string; feedbackText: string; createdAt: string }

// What the room needs of an editor. Offsets count UTF-16 units, and lines start at 1.
interface Edit { from: number; to: number; insert: string }
interface Editor {
  text(): string;
  /** Starts afresh, with no undo history. */
  load(text: string, language: string): void;
  /** Applies someone else's edits, which are in order, and keeps the cursor in its place. */
  apply(edits: Edit[]): void;
  isComposing(): boolean;
  selection(): { from: number; to: number };
  setReadOnly(isReadOnly: boolean): void;
  setNotes(notes: Finding[]): void;
  reveal(line: number): void;
  destroy(): void;
}
type EditorFactory = (parent: HTMLElement, onInput: () => void) => Editor;
