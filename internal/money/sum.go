package money

import (
	"slices"

	"github.com/shopspring/decimal"
)

// SumRadix is where a Sum splits each amount.
const SumRadix = 1 << 32

// Sum adds up amounts that together can pass an int64, such as those of a report or of an uploaded file. It keeps
// the quotients and the remainders by SumRadix apart, which SQL can do too, and so holds two billion amounts of
// any size. One total can be split in several ways, so compare with Equals and never with ==.
type Sum struct{ High, Low int64 }

// Add adds an amount.
func (s *Sum) Add(a Amount) {
	s.High += int64(a / SumRadix)
	s.Low += int64(a % SumRadix)
}

// Plus returns the sum of the two.
func (s Sum) Plus(other Sum) Sum { return Sum{s.High + other.High, s.Low + other.Low} }

// Minus returns the difference of the two.
func (s Sum) Minus(other Sum) Sum { return Sum{s.High - other.High, s.Low - other.Low} }

// Decimal returns the sum in minor units.
func (s Sum) Decimal() decimal.Decimal {
	return decimal.NewFromInt(s.High).Mul(decimal.NewFromInt(SumRadix)).Add(decimal.NewFromInt(s.Low))
}

// Equals reports whether the amounts add up to a.
func (s Sum) Equals(a Amount) bool {
	s.Add(-a)
	return s.IsZero()
}

// IsZero reports whether the amounts add up to nothing.
func (s Sum) IsZero() bool { return s.Low%SumRadix == 0 && s.High+s.Low/SumRadix == 0 }

// AllZero reports whether each of the sums is zero.
func AllZero(sums ...Sum) bool {
	return !slices.ContainsFunc(sums, func(s Sum) bool { return !s.IsZero() })
}
