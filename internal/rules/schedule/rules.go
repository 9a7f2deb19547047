package schedule

import "github.com/payplanhq/payplan/internal/rules"

// MaxLines is the most lines that a schedule is made, rescheduled or amended to have, besides late fees.
const MaxLines = 2000

// The rules of schedules and payments.
var (
	TooManyLines = rules.Define("TOO_MANY_LINES", rules.Unprocessable,
		"A schedule would have more than 2,000 lines.")
	DueDateOutOfRange = rules.Define("DUE_DATE_OUT_OF_RANGE", rules.Unprocessable,
		"A line would fall due after the year 9999.")

	NotOpen = rules.Define("SCHEDULE_NOT_OPEN", rules.Conflict,
		"The schedule is paid off, canceled or written off.")

	PaymentReferenceExists = rules.Define("PAYMENT_REFERENCE_EXISTS", rules.Conflict,
		"The schedule already has a payment with this reference.")
	ReceivedOnInFuture = rules.Define("RECEIVED_ON_IN_FUTURE", rules.Unprocessable,
		"A payment's receivedOn is after today in the schedule's time zone.")
	NothingToReverse = rules.Define("NOTHING_TO_REVERSE", rules.Conflict,
		"All of the payment is already refunded, reversed or reserved by a pending refund.")
	ReversalExceedsPayment = rules.Define("REVERSAL_EXCEEDS_PAYMENT", rules.Unprocessable,
		"A reversal is more than what is left of the payment.")
	RefundExceedsPayment = rules.Define("REFUND_EXCEEDS_PAYMENT", rules.Unprocessable,
		"A refund is more than what is left of the payment.")
	CreditExceedsTotal = rules.Define("CREDIT_EXCEEDS_TOTAL", rules.Unprocessable,
		"A credit is more than the total of the schedule, or of the line that it names, less what is already credited.")
	LineNotInSchedule = rules.Define("LINE_NOT_IN_SCHEDULE", rules.Unprocessable,
		"A request names a line that the schedule does not have.")

	RefundExceedsLine = rules.Define("REFUND_EXCEEDS_LINE", rules.Unprocessable,
		"A refund is more than what is paid on the line that it names.")
	ReversedOnOutOfRange = rules.Define("REVERSED_ON_OUT_OF_RANGE", rules.Unprocessable,
		"A reversal's reversedOn is before the payment's receivedOn, or after today.")
	PayoffDateInPast = rules.Define("PAYOFF_DATE_IN_PAST", rules.Unprocessable,
		"A payoff is asked for a day before today in the schedule's time zone.")

	LandlordRequired = rules.Define("LANDLORD_REQUIRED", rules.Unprocessable,
		"A schedule with no landlord is given landlordLines, or a line owed to LANDLORD.")
	HasTwoParties = rules.Define("SCHEDULE_HAS_TWO_PARTIES", rules.Unprocessable,
		"A schedule is given both a landlord and an enterprise.")

	AmountBelowCredited = rules.Define("AMOUNT_BELOW_CREDITED", rules.Unprocessable,
		"An amendment would lower a line's amount below what is credited on it.")
	NoticeTooShort = rules.Define("NOTICE_TOO_SHORT", rules.Unprocessable,
		"A change would have a saved method charged more, or sooner, within ten days, and the payer has not agreed.")
	AgreementTermsFixed = rules.Define("AGREEMENT_TERMS_FIXED", rules.Unprocessable,
		"An amendment of a card agreement does more than move dates later, or a reschedule has it repaid sooner.")
	LateFeeNotAmendable = rules.Define("LATE_FEE_NOT_AMENDABLE", rules.Unprocessable,
		"An amendment names a late fee. To waive one, credit it.")
	PayerHasOpenSchedule = rules.Define("PAYER_HAS_OPEN_SCHEDULE", rules.Conflict,
		"A payer cannot be erased while one of their schedules is open.")

	PayerHasMoneyHeld = rules.Define("PAYER_HAS_MONEY_HELD", rules.Conflict,
		"A payer cannot be erased while one of their schedules has a creditBalance, or a payment on its way.")
	RefundEffectRequired = rules.Define("REFUND_EFFECT_REQUIRED", rules.Unprocessable,
		"A refund with neither effect nor lineNumber would forgive a line that is not yet due.")

	EntryNotVoidable = rules.Define("ENTRY_NOT_VOIDABLE", rules.Conflict,
		"The entry cannot be voided, or not yet. The detail gives the cause.")
	AlreadyVoid = rules.Define("ALREADY_VOID", rules.Conflict,
		"The payment, the refund or the whole schedule has been voided, so nothing more can be done with it.")
	RefundHasFailed = rules.Define("REFUND_HAS_FAILED", rules.Conflict,
		"A refund that has failed has no effect to change.")
	RefundedOnOutOfRange = rules.Define("REFUNDED_ON_OUT_OF_RANGE", rules.Unprocessable,
		"A refund's refundedOn is before the payment's receivedOn, or after today.")
	NothingToRefund = rules.Define("NOTHING_TO_REFUND", rules.Conflict,
		"The caller holds no part of the creditBalance, or pending refunds already send it back.")
	RefundExceedsBalance = rules.Define("REFUND_EXCEEDS_CREDIT_BALANCE", rules.Unprocessable,
		"A refund of what is held is more than the caller's part of the creditBalance, less pending refunds.")
	NotCustom = rules.Define("SCHEDULE_NOT_CUSTOM", rules.Conflict,
		"The landlord and the late fee of a booking, a stay or a card agreement come from its own terms.")
	LandlordHasMoney = rules.Define("LANDLORD_HAS_MONEY", rules.Conflict,
		"A schedule's landlord cannot be removed while money or a late fee stands for that landlord.")
	InvalidDateRange = rules.Define("INVALID_DATE_RANGE", rules.Unprocessable,
		"A report's last day is before its first.")
)
