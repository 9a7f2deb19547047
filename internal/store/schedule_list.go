package store

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/report"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/search"
)

// maxPageLines is how many lines a page of schedules holds before it ends early, and about how many a
// list has in memory at once.
const maxPageLines = 10_000

// ScheduleFilter narrows a list of schedules. An empty field matches all.
type ScheduleFilter struct {
	Status       schedule.Status
	SourceType   schedule.SourceType
	Reference    string
	LandlordID   string
	EnterpriseID string
	Overdue      *bool
	Suspended    *bool // of collection
	Blocked      *bool // of collection
	Search       *search.Query
}

// conditions returns all but the search.
func (by ScheduleFilter) conditions() filter {
	f := filter{}.by("reference", by.Reference).by("party_id", cmp.Or(by.LandlordID, by.EnterpriseID))
	if by.LandlordID != "" {
		f = f.and("landlord_lines IS NOT NULL")
	}
	if by.EnterpriseID != "" {
		f = f.and("landlord_lines IS NULL")
	}
	f = f.byWhether(by.Blocked, "collection_blocked_on IS NOT NULL").
		byWhether(by.Suspended, "collection_status = 'SUSPENDED'").
		byWhether(by.Overdue, "overdue_date IS NOT NULL")
	return f.by("status", string(by.Status)).by("source_type", string(by.SourceType))
}

func (tx *Tx) schedulePage(page Page, order pageOrder, by ScheduleFilter) (List[schedule.Schedule], error) {
	if by.Search != nil {
		return tx.searchPage(page, order, by.conditions(), *by.Search)
	}
	return schedules.pageInOrder(tx, page, by.conditions(), order)
}

// Schedules lists schedules with their lines, oldest first.
func (tx *Tx) Schedules(page Page, by ScheduleFilter) (list List[schedule.Schedule], err error) {
	if list, err = tx.schedulePage(page, oldestFirst, by); err != nil {
		return list, err
	}
	held, kept := 0, 0
	err = tx.eachWithLines(list.Items, func(s *schedule.Schedule) bool {
		held, kept = held+len(s.Lines), kept+1
		return held < maxPageLines
	})
	if kept < len(list.Items) && err == nil {
		list = List[schedule.Schedule]{Items: list.Items[:kept], HasMore: true, End: list.Items[kept-1].ID}
	}
	return list, err
}

// ScheduleSummaries lists schedules as they stand at the instant, newest first.
func (tx *Tx) ScheduleSummaries(page Page, by ScheduleFilter, now calendar.Instant) (List[report.Summary], error) {
	found, err := tx.schedulePage(page, newestFirst, by)
	if err != nil {
		return List[report.Summary]{}, err
	}
	var summaries []report.Summary
	err = tx.eachWithLines(found.Items, func(s *schedule.Schedule) bool {
		summaries, s.Lines = append(summaries, report.Summarize(s, now)), nil
		return true
	})
	return WithItems(found, summaries), err
}

// eachWithLines loads the schedules' lines, a bounded number at a time, and visits each schedule until
// visit returns false.
func (tx *Tx) eachWithLines(all []schedule.Schedule, visit func(*schedule.Schedule) bool) error {
	for len(all) > 0 {
		n := 0
		for atMost := 0; n < len(all) && atMost < maxPageLines; n++ {
			atMost += all[n].LastLineNumber
		}
		if err := tx.loadLines(all[:n]); err != nil {
			return err
		}
		for i := range n {
			if !visit(&all[i]) {
				return nil
			}
		}
		all = all[n:]
	}
	return nil
}
