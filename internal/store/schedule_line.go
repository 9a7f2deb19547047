package store

import "github.com/payplanhq/payplan/internal/rules/schedule"

type scheduleLine struct {
	ScheduleID string
	schedule.Line
}

const lineColumns = `number, kind, description, due_date, payee, amount, paid, credited, waived, forgone,
	direct, late_for, grace_end, lifted, carried`

var (
	lines         = newTable[schedule.Line]("schedule_lines", "line", lineColumns)
	scheduleLines = newTable[scheduleLine]("schedule_lines", "line", "schedule_id, "+lineColumns)
)

// loadLines gives the schedules their lines, in one query.
func (tx *Tx) loadLines(all []schedule.Schedule) error {
	if len(all) == 0 {
		return nil
	}
	ids, byID := make([]string, len(all)), make(map[string]*schedule.Schedule, len(all))
	for i := range all {
		ids[i], byID[all[i].ID] = all[i].ID, &all[i]
	}
	rows, err := scheduleLines.all(tx, filter{}.andIn(tx, "schedule_id", ids), "")
	for _, row := range rows {
		s := byID[row.ScheduleID]
		s.Lines = append(s.Lines, row.Line)
	}
	for i := range all {
		schedule.Sort(all[i].Lines)
	}
	return err
}

func (tx *Tx) saveLines(scheduleID string, before, after []schedule.Line) error {
	stored := make(map[int]*schedule.Line, len(before))
	for i := range before {
		stored[before[i].Number] = &before[i]
	}
	numbered := func(number int) filter { return where("schedule_id = ? AND number = ?", scheduleID, number) }
	var added []scheduleLine
	for i := range after {
		l := &after[i]
		if was := stored[l.Number]; was == nil {
			added = append(added, scheduleLine{scheduleID, *l})
		} else if *was != *l {
			if err := lines.updateChanged(tx, was, l, numbered(l.Number)); err != nil {
				return err
			}
		}
		delete(stored, l.Number)
	}
	for number := range stored {
		if err := lines.delete(tx, numbered(number)); err != nil {
			return err
		}
	}
	return scheduleLines.insert(tx, added...)
}
