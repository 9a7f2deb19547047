package demo

import (
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/custom"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service/collecting"
	"github.com/payplanhq/payplan/internal/service/notifying"
	"github.com/payplanhq/payplan/internal/store"
)

// settingsSample turns everything on, unless someone has set something. The accounts have bank codes
// that no bank has.
func settingsSample(tx notifying.Tx) error {
	settings, err := tx.Settings()
	if err != nil || settings.SupportEmail != "" || len(settings.BankAccounts) > 0 {
		return err
	}
	_, err = tx.UpdateSettings(payer.SettingsPatch{
		SupportEmail: new("help@example.com"),
		BankAccounts: &[]bank.Account{
			{Currency: "EUR", Holder: "Demo Housing", IBAN: "NL93DEMO0123456789"},
			{Currency: "GBP", Holder: "Demo Housing", Number: "00000000", BankCode: "00-00-00"},
		},
		DaysBeforeDue: &[]int{3}, DaysAfterDue: &[]int{1, 7}, Receipts: new(true), Changes: new(true),
	})
	return err
}

const overdueReference = "sample-overdue"

// overdueSample offers the page of a tenant who has missed a month, and adds another once they have paid.
func overdueSample(tx collecting.Tx, welcome *Welcome) error {
	behind := store.ScheduleFilter{Reference: overdueReference, Overdue: new(true)}
	found, err := tx.Schedules(store.Page{First: 1}, behind)
	if err != nil {
		return err
	}
	var id string
	if len(found.Items) > 0 {
		id = found.Items[0].ID
	} else if id, err = addOverduePlan(tx); err != nil {
		return err
	}
	link, err := tx.PayerLink(id, false)
	welcome.OverdueLink = link.URL
	return err
}

func addOverduePlan(tx collecting.Tx) (scheduleID string, err error) {
	const rent, months, monthsPaid, daysLate = "850.00", 6, 2, 9
	missed := tx.Today().AddDays(-daysLate)
	plan := custom.Input{
		Currency: "EUR", Title: "Rent for studio 12", Reference: overdueReference,
		Payer:   schedule.Payer{Name: "Sample Tenant", Email: "tenant@example.com"},
		LateFee: &latefee.Input{Amount: new("15.00"), GraceDays: 14},
	}
	for month := range months {
		due := missed.AddMonths(month - monthsPaid)
		description := "Rent for " + due.Time().Month().String()
		plan.Lines = append(plan.Lines, schedule.LineInput{DueDate: due, Amount: rent, Description: description})
	}
	s, err := tx.CreateSchedule(plan)
	if err != nil {
		return "", err
	}
	for _, line := range plan.Lines[:monthsPaid] {
		if err := tx.RecordPayment(s.ID, rent, &schedule.Payment{ReceivedOn: line.DueDate}); err != nil {
			return "", err
		}
	}
	return s.ID, nil
}
