package problem_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/aiplane/aiplane/problem"
)

func ExampleBySlug() {
	p, _ := problem.BySlug("pair-sum")
	fmt.Println(p.Title, p.Difficulty, p.Target.Time)
	fmt.Println(p.Examples[0].Input, "->", p.Examples[0].Output)
	// Output:
	// Pair Sum easy O(n)
	// nums = [4,9,2,6], target = 10 -> [0,3]
}

func ExampleParse() {
	problems, err := problem.Parse([]byte(`
title: Add Them Up
description: Return the sum of the numbers.
signature: "add_up(nums: int[]) -> long"
testCases:
  - {args: [{range: [1, 4]}], returns: 10}
`))
	if err != nil {
		log.Fatal(err)
	}
	p := problems[0]
	fmt.Printf("%q gives %s\n", p.TestCases[0].Input, p.TestCases[0].ExpectedOutput)
	fmt.Println(strings.TrimSpace(problem.OwnCode(p.StarterCode["typescript"])))
	// Output:
	// "[1,2,3,4]\n" gives 10
	// function addUp(nums: number[]): number {
	//   // Write your solution here.
	//   return 0;
	// }
}
