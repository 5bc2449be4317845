package correlation

import (
	"cmp"
	"math"
	"slices"
)

// A Sample is what was measured at one place.
type Sample struct {
	Name   string
	Values Values
}

// A Pair is a measured value beside a correlation's estimate of it.
type Pair struct {
	Sample              string
	Measured, Estimated float64
	OutOfRange          bool
}

// A Score says how well a correlation reproduces a site's measurements.
type Score struct {
	Correlation Correlation
	Pairs       []Pair
	// Factor is the geometric mean of the factors by which the estimates miss, high or low; it is
	// infinite if one is not positive. Unlike MeanError, it does not favour estimates near zero.
	Factor     float64
	MeanError  float64 // mean of |estimated − measured| / measured
	MeanRatio  float64 // mean of estimated / measured
	OutOfRange int
}

// Rank scores each correlation for q on the samples that hold q and all its inputs, best first.
// Options take their defaults. Correlations that no sample can try are left out.
func Rank(q Quantity, samples []Sample) []Score {
	var scores []Score
	for _, c := range For(q) {
		if s := score(c, samples); len(s.Pairs) > 0 {
			scores = append(scores, s)
		}
	}
	slices.SortStableFunc(scores, func(a, b Score) int { return cmp.Compare(a.Factor, b.Factor) })
	return scores
}

// RankAll ranks the correlations of each quantity that the samples can try.
func RankAll(samples []Sample) [][]Score {
	var rankings [][]Score
	ranked := map[Quantity]bool{}
	for _, c := range All() {
		if ranked[c.Gives] {
			continue
		}
		ranked[c.Gives] = true
		if scores := Rank(c.Gives, samples); len(scores) > 0 {
			rankings = append(rankings, scores)
		}
	}
	return rankings
}

func score(c Correlation, samples []Sample) Score {
	s := Score{Correlation: c}
	for _, sample := range samples {
		measured := sample.Values[c.Gives]
		estimated, err := c.Eval(sample.Values)
		if measured <= 0 || err != nil {
			continue
		}
		p := Pair{sample.Name, measured, estimated, len(c.Outside(sample.Values)) > 0}
		if p.OutOfRange {
			s.OutOfRange++
		}
		s.Pairs = append(s.Pairs, p)
		s.MeanError += math.Abs(estimated-measured) / measured
		s.Factor += math.Abs(math.Log(max(estimated, 0) / measured))
		s.MeanRatio += estimated / measured
	}
	if n := float64(len(s.Pairs)); n > 0 {
		s.MeanError /= n
		s.MeanRatio /= n
		s.Factor = math.Exp(s.Factor / n)
	}
	return s
}
