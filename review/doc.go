// Package review assesses a candidate's code: [Write] for the interviewer, with scores, and [Brief]
// for the candidate, without.
//
// The four standard scores are computed from test results and static analysis, and no language model
// can change them. A model adds what those miss, and scores the items of a custom rubric that the
// rules cannot, never above the overall score that the evidence supports. What cannot be judged has
// no score, and says why.
package review
