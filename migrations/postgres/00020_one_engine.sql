-- +goose Up

-- A schedule's figures are worked out from its facts. This gives the stored rows what the engine reads of them, and
-- changes no figure: kept_through says that the lines and the books stay as they are until money next moves.

ALTER TABLE schedules ADD COLUMN last_fact_number bigint NOT NULL DEFAULT 0;
ALTER TABLE schedules ADD COLUMN direct_balance bigint NOT NULL DEFAULT 0;
ALTER TABLE schedules ADD COLUMN kept_through date;
-- late_fee_check_on was null until the first check, and the last day of the calendar for none. Null now means none.
UPDATE schedules AS s SET kept_through = '9999-12-31', late_fee_check_on = CASE
    WHEN late_fee_check_on IS NOT NULL THEN nullif(late_fee_check_on, '9999-12-31')
    WHEN late_fee_amount > 0 OR late_fee_percent IS NOT NULL THEN (
        SELECT min(day) FROM (
            SELECT l.due_date, greatest(l.due_date, l.grace_from) + (s.late_fee_grace_days + 1)::int AS day
            FROM schedule_lines l
            WHERE l.org = s.org AND l.schedule_id = s.id AND l.kind <> 'LATE_FEE'
                AND l.amount > l.paid + l.credited + l.carried
                AND (l.payee = 'PLATFORM' OR s.landlord_lines IS DISTINCT FROM 'EXTERNAL')
                AND NOT EXISTS (
                    SELECT 1 FROM schedule_lines WHERE org = s.org AND schedule_id = s.id AND late_for = l.due_date)
        ) checks WHERE due_date > (s.created_at AT TIME ZONE 'UTC')::date OR day > (s.updated_at AT TIME ZONE 'UTC')::date)
    END;

-- Entries that are stored already have no number, and keep the order of their ids.
ALTER TABLE entries ADD COLUMN number bigint NOT NULL DEFAULT 0;
ALTER TABLE entries ADD COLUMN voids text COLLATE "C";
ALTER TABLE entries ADD COLUMN credits_paid boolean NOT NULL DEFAULT FALSE;
ALTER TABLE entries ADD COLUMN spread_over text;
CREATE UNIQUE INDEX one_void_an_entry ON entries (org, schedule_id, voids) WHERE voids IS NOT NULL;

-- The facts that move no money: a time in which no late fee could be charged, new grace, and corrected terms.
CREATE TABLE decisions (
    org         bigint NOT NULL,
    schedule_id text COLLATE "C" NOT NULL,
    number      bigint NOT NULL,
    type        text NOT NULL,
    day         date NOT NULL,
    from_day    date,
    grace_from  date,
    lines       jsonb,
    was         jsonb,
    now         jsonb,
    PRIMARY KEY (org, schedule_id, number),
    FOREIGN KEY (org, schedule_id) REFERENCES schedules
);
-- Their numbers are below zero, so that they come before all new facts.
INSERT INTO decisions (org, schedule_id, number, type, day, grace_from, lines)
SELECT org, schedule_id, -min(number), 'GRACE', grace_from, grace_from, jsonb_agg(number)
FROM schedule_lines l
WHERE grace_from > due_date AND EXISTS (
    SELECT 1 FROM schedules
    WHERE org = l.org AND id = l.schedule_id AND (late_fee_amount > 0 OR late_fee_percent IS NOT NULL))
GROUP BY org, schedule_id, grace_from;
ALTER TABLE schedule_lines DROP COLUMN grace_from;

ALTER TABLE schedule_lines ADD COLUMN direct bigint NOT NULL DEFAULT 0;
ALTER TABLE schedule_lines ADD COLUMN lifted bigint NOT NULL DEFAULT 0;
UPDATE schedule_lines AS fee SET lifted = least(lifts.amount, fee.credited - fee.forgone)
FROM (
    SELECT e.org, e.schedule_id, coalesce((m.value ->> 'line')::bigint, 0) AS number,
        sum(coalesce((m.value ->> 'credited')::bigint, 0) - coalesce((m.value ->> 'forgone')::bigint, 0)) AS amount
    FROM entries e, jsonb_array_elements(nullif(e.movements, 'null')) m WHERE e.type = 'LATE_FEE_CREDIT' GROUP BY 1, 2, 3
) lifts
WHERE fee.org = lifts.org AND fee.schedule_id = lifts.schedule_id AND fee.number = lifts.number;

ALTER TABLE payments ADD COLUMN entry_id text COLLATE "C" NOT NULL DEFAULT '';
ALTER TABLE payments ADD COLUMN charged_lines jsonb;
ALTER TABLE payments ADD COLUMN held_by text;
ALTER TABLE payments ADD COLUMN direct bigint NOT NULL DEFAULT 0;
ALTER TABLE payments ADD COLUMN is_linked boolean NOT NULL DEFAULT FALSE;
ALTER TABLE payments ADD COLUMN voided_at timestamptz;
UPDATE payments AS p SET entry_id = e.id, held_by = CASE
    WHEN p.payee = 'PLATFORM' OR p.provider IS NOT NULL OR coalesce(s.landlord_lines, 'COLLECTED') = 'COLLECTED'
        OR p.payee IS NULL AND NOT EXISTS (
            SELECT 1 FROM schedule_lines WHERE org = s.org AND schedule_id = s.id AND payee = 'LANDLORD')
    THEN 'PLATFORM' END
FROM entries e JOIN schedules s ON s.org = e.org AND s.id = e.schedule_id
WHERE e.type = 'PAYMENT' AND p.org = e.org AND p.id = e.payment_id;
-- Any other payment is the landlord's, apart from what it put on the platform's lines.
UPDATE payments AS p SET direct = amount - least(amount, greatest(0, (
    SELECT coalesce(sum(coalesce((m.value ->> 'paid')::bigint, 0)), 0)
    FROM entries e, jsonb_array_elements(nullif(e.movements, 'null')) m
    WHERE e.org = p.org AND e.schedule_id = p.schedule_id AND e.id = p.entry_id
        AND coalesce(m.value ->> 'payee', 'PLATFORM') = 'PLATFORM')))
WHERE held_by IS NULL;
UPDATE payments AS p SET charged_lines = a.lines
FROM collection_attempts a WHERE p.org = a.org AND p.id = a.payment_id;
DROP INDEX one_payment_a_reference;
CREATE UNIQUE INDEX one_payment_a_reference ON payments (org, schedule_id, reference)
WHERE reference IS NOT NULL AND voided_at IS NULL;

ALTER TABLE refunds ADD COLUMN entry_id text COLLATE "C";
ALTER TABLE refunds ADD COLUMN refunded_on date;
ALTER TABLE refunds ADD COLUMN forgave jsonb;
ALTER TABLE refunds ADD COLUMN held_by text;
ALTER TABLE refunds ADD COLUMN needs_review boolean NOT NULL DEFAULT FALSE;
ALTER TABLE refunds ADD COLUMN voided_at timestamptz;
UPDATE refunds AS r SET entry_id = e.id, refunded_on = e.effective_on,
    forgave = CASE WHEN r.effect = 'REOPEN' THEN '[]' ELSE coalesce(nullif(e.movements, 'null'), '[]') END,
    needs_review = r.adopted AND r.api_key_id IS NULL AND r.status = 'SUCCEEDED' AND EXISTS (
        SELECT 1 FROM jsonb_array_elements(nullif(e.movements, 'null')) m
        WHERE (m.value ->> 'due')::date > e.effective_on AND coalesce((m.value ->> 'credited')::bigint, 0) > 0)
FROM entries e WHERE e.type = 'REFUND' AND r.org = e.org AND r.id = e.refund_id;
CREATE INDEX refunds_by_party ON refunds (org, party_id, id) WHERE party_id IS NOT NULL;
CREATE INDEX refunds_to_review ON refunds (org, id) WHERE needs_review;

ALTER TABLE repayments ADD COLUMN voided_at timestamptz;
DROP INDEX repayments_by_reference;
CREATE UNIQUE INDEX repayments_by_reference ON repayments (org, account_id, reference)
WHERE reference IS NOT NULL AND voided_at IS NULL;
