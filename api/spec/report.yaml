# A schedule's entries, and the reports.

paths:
  /v1/schedules/{id}/entries:
    get:
      tags: [Entries and reports]
      operationId: listEntries
      summary: List a schedule's entries
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: type
          in: query
          schema: {$ref: '#/components/schemas/EntryType'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EntryList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/entries/{entryId}:
    get:
      tags: [Entries and reports]
      operationId: getEntry
      summary: Get an entry
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: entryId
          in: path
          required: true
          schema: {type: string}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Entry'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/entries/{entryId}/void:
    post:
      tags: [Entries and reports]
      operationId: voidEntry
      summary: Void an entry that was a mistake
      description: |-
        The schedule then stands as if the entry had never been recorded, in every report too. The entry stays in the
        list of entries, and a `VOID` entry names it.

        | Entry | Voiding it |
        |---|---|
        | `PAYMENT`, `REFUND`, `REVERSAL` | It is in no sum. A payment's `reference` is free again. |
        | `CREDIT`, `CANCELLATION`, `WRITE_OFF` | The lines are owed again. Collection that had ended stays off. |
        | `CHARGE` | A custom or imported schedule ends `CANCELED`, is in no report, and gives up its references. |

        Nobody is charged or fined on the spot. A date that the void leaves unpaid has its grace from today, or from the
        next collection if that is active. Money that a provider moved cannot be voided, and money from a bank statement
        is voided by unmatching it. A landlord's key voids only what a key of that landlord recorded.

        Errors: `ENTRY_NOT_VOIDABLE`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: entryId
          in: path
          required: true
          schema: {type: string}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/VoidInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reports/receivables:
    get:
      tags: [Entries and reports]
      operationId: getReceivablesReport
      summary: Report receivables by age
      description: |-
        What is owed now, or was owed at the end of a day. Days are counted in each schedule's time zone. `EXTERNAL`
        lines are left out. With `Accept: text/csv`, the items come as CSV.
      x-access: [organization, landlord, enterprise]
      x-own-transactions: true
      parameters:
        - name: asOf
          in: query
          description: The day at whose end to report. A later day than today shows how old today's debts will be by then.
          schema: {type: string, format: date}
        - {$ref: '#/components/parameters/Bom'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReceivablesReport'}
            text/csv:
              schema: {type: string}
              example: |
                currency,total,notYetDue,overdue1To30,overdue31To60,overdue61To90,overdueOver90,held
                GBP,400.00,266.66,133.34,0.00,0.00,0.00,0.00
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reports/activity:
    get:
      tags: [Entries and reports]
      operationId: getActivityReport
      summary: Report what moved in a period
      description: |-
        Leads from the balance before a period to the balance after it, by each entry's `effectiveOn`. `EXTERNAL` lines
        are left out. With `Accept: text/csv`, the items come as CSV.

        Errors: `INVALID_DATE_RANGE`.
      x-access: [organization, landlord, enterprise]
      x-own-transactions: true
      parameters:
        - {$ref: '#/components/parameters/PeriodFrom'}
        - {$ref: '#/components/parameters/PeriodTo'}
        - {$ref: '#/components/parameters/Bom'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ActivityReport'}
            text/csv:
              schema: {type: string}
              example: |
                currency,opening,charged,lateFees,credited,writtenOff,received,refunded,reversed,closing
                GBP,300.00,600.00,15.00,0.00,0.00,200.00,0.00,100.00,815.00
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reports/forecast:
    get:
      tags: [Entries and reports]
      operationId: getForecastReport
      summary: Report what falls due in the coming months
      description: |-
        What is outstanding now, by the month in which it falls due. `EXTERNAL` lines are left out. With
        `Accept: text/csv` there is one row for each currency and month, after one whose month is `overdue`.
      x-access: [organization, landlord, enterprise]
      x-own-transactions: true
      parameters:
        - name: months
          in: query
          description: How many months to show, beginning with the present one.
          schema: {type: integer, minimum: 1, maximum: 120, default: 12}
        - {$ref: '#/components/parameters/Bom'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ForecastReport'}
            text/csv:
              schema: {type: string}
              example: |
                currency,month,due,automatic
                GBP,overdue,115.00,
                GBP,2027-03,100.00,100.00
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reports/landlords:
    get:
      tags: [Entries and reports]
      operationId: getLandlordsReport
      summary: Report what was collected for each landlord
      description: |-
        The money that reached each landlord's lines in a period, by each entry's `effectiveOn`. With
        `Accept: text/csv`, the items come as CSV. An enterprise's key gets no items.

        Errors: `INVALID_DATE_RANGE`.
      x-access: [organization, landlord, enterprise]
      x-own-transactions: true
      parameters:
        - {$ref: '#/components/parameters/PeriodFrom'}
        - {$ref: '#/components/parameters/PeriodTo'}
        - {$ref: '#/components/parameters/Bom'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LandlordsReport'}
            text/csv:
              schema: {type: string}
              example: |
                landlordId,landlordName,currency,collected,paidDirectly,outstanding
                lld_06kq3v8m1hx7b2t5w9c4e0nrdg,Sample Lettings,GBP,850.00,400.00,1700.00
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/reports/entries.csv:
    get:
      tags: [Entries and reports]
      operationId: exportEntries
      summary: Export entries as CSV
      description: |-
        One row an entry, oldest first, streamed. A text cell that a spreadsheet would run as a formula is preceded
        by an apostrophe. An export that fails midway breaks the connection rather than ending early.

        An entry that is void stays in the export, and so does the `VOID` that cancels it out, whose `voids` names it. The
        seven columns before that split the change in what is outstanding, first by payee and then by kind of line.
        `externalChange` is the part of `landlordChange` that is on `EXTERNAL` lines, which the reports leave out.
        The column `paymentReference` is the payment's `reference`, and not the schedule's `paymentReference`.

        Errors: `INVALID_DATE_RANGE`.
      x-access: [organization, landlord, enterprise]
      x-own-transactions: true
      parameters:
        - name: from
          in: query
          description: The first day, in the organization's time zone.
          schema: {type: string, format: date}
        - name: to
          in: query
          description: The last day, inclusive.
          schema: {type: string, format: date}
        - name: dateBy
          in: query
          description: Whether `from` and `to` go by the day on which an entry was made, or by its `effectiveOn`. The rows
            are in the order in which they were made either way.
          schema: {type: string, enum: [created, effective], default: created}
        - {$ref: '#/components/parameters/Bom'}
      responses:
        "200":
          description: OK
          content:
            text/csv:
              schema: {type: string}
              example: |
                id,createdAt,scheduleId,scheduleReference,type,currency,amount,totalChange,paidChange,creditedChange,creditBalanceChange,paymentId,paymentReference,refundId,reason,apiKeyId,effectiveOn,landlordId,enterpriseId,platformChange,landlordChange,externalChange,principalChange,depositChange,feeChange,lateFeeChange,voids
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

components:
  parameters:
    PeriodFrom:
      name: from
      in: query
      description: The first day. By default it is the first of the month in which the period ends.
      schema: {type: string, format: date}

    PeriodTo:
      name: to
      in: query
      description: The last day, inclusive. By default it is today, in the organization's time zone.
      schema: {type: string, format: date}

    Bom:
      name: bom
      in: query
      description: Begins CSV with a byte-order mark, which Excel needs to read letters outside ASCII.
      schema: {type: boolean, default: false}

  schemas:
    AnyEntryType:
      type: string
      # With oapi-codegen, a response's type still compares with the constants of EntryType.
      x-go-type: EntryType
      description: |-
        What moved the money. The last five follow from another entry. Later releases may add types, so expect one that
        you do not know.

        | Type | |
        |---|---|
        | `CHARGE` | The schedule was made |
        | `PAYMENT`, `REFUND`, `REVERSAL` | Money came in or went back |
        | `CREDIT`, `RESCHEDULE`, `CANCELLATION`, `WRITE_OFF` | The action of that name; the last two also credit what is reopened later |
        | `AMENDMENT` | Lines were added or changed. A line that moves is listed twice: off its old date, then on its new one. |
        | `VOID` | The entry that `voids` names was a mistake |
        | `LATE_FEE` | Grace ran out |
        | `LATE_FEE_CREDIT` | The dated facts turned out not to have earned the fee |
        | `FEE_WAIVER`, `FEE_REINSTATEMENT` | No principal is owed on an agreement any more, or some is again |
        | `CREDIT_BALANCE_APPLIED` | Money held for the payer went to open lines |
        | `REALLOCATION` | Money or credits moved, as after a change to a refund, to the terms, or to who holds a payment |

    EntryType:
      type: string
      description: An entry type that this release knows, as a request must name it. `AnyEntryType` describes each.
      enum: [CHARGE, PAYMENT, REFUND, REVERSAL, CREDIT, RESCHEDULE, CANCELLATION, WRITE_OFF, LATE_FEE, LATE_FEE_CREDIT,
        FEE_WAIVER, FEE_REINSTATEMENT, CREDIT_BALANCE_APPLIED, AMENDMENT, VOID, REALLOCATION]

    EntryLine:
      type: object
      description: How an entry changed one line. The three figures are differences and may be negative; summed over a
        schedule's entries they give the line's.
      required: [lineNumber, kind, dueDate, payee, amountChange, paidChange, creditedChange]
      properties:
        lineNumber: {type: integer}
        kind: {$ref: '#/components/schemas/AnyLineKind'}
        dueDate: {type: string, format: date}
        payee: {$ref: '#/components/schemas/Payee'}
        amountChange: {type: string}
        paidChange: {type: string}
        creditedChange: {type: string}

    VoidInput:
      type: object
      additionalProperties: false
      required: [reason]
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
          description: What the mistake was. The payer never sees it.
      example: {reason: Typed 70.00 for 100.00}

    Entry:
      type: object
      description: One movement of money. Entries are never changed or deleted.
      required: [id, scheduleId, type, currency, amount, lines, creditBalanceChange, paymentId, refundId, reason,
        apiKeyId, createdAt, effectiveOn, voids, voidedAt]
      properties:
        id: {type: string}
        scheduleId: {type: string}
        type: {$ref: '#/components/schemas/AnyEntryType'}
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        lines: {type: array, items: {$ref: '#/components/schemas/EntryLine'}}
        creditBalanceChange:
          type: string
          description: The change to the schedule's `creditBalance`; may be negative.
        paymentId: {type: string, nullable: true}
        refundId: {type: string, nullable: true}
        reason:
          type: string
          nullable: true
          description: A landlord's key sees it only if a key of that landlord gave it.
        apiKeyId:
          type: string
          nullable: true
          description: Null when payplan itself or the payer caused the entry.
        createdAt: {type: string, format: date-time}
        effectiveOn:
          type: string
          format: date
          description: |-
            The day on which it counts, in the schedule's time zone: a payment's `receivedOn`, a refund's `refundedOn`, a
            reversal's `reversedOn`, and for the opening charge the earlier of the day it was made and the first due date.
            A late fee and its lifting count on the fee's due date, and a `VOID` on the day of the entry that it voids.
            Any other counts on the day it was made.
        voids:
          type: string
          nullable: true
          description: On a `VOID`, the entry that was a mistake.
        voidedAt:
          type: string
          format: date-time
          nullable: true
          description: When the entry was voided.
      example:
        id: ent_06kq3v8m1hx7b2t5w9c4e0nrdg
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        type: PAYMENT
        currency: GBP
        amount: "133.34"
        lines:
          - lineNumber: 1
            kind: PRINCIPAL
            dueDate: "2030-01-31"
            payee: PLATFORM
            amountChange: "0.00"
            paidChange: "133.34"
            creditedChange: "0.00"
        creditBalanceChange: "0.00"
        paymentId: pay_06kq3v8m1hx7b2t5w9c4e0nrdg
        refundId: null
        reason: null
        apiKeyId: key_06kq3v8m1hx7b2t5w9c4e0nrdg
        createdAt: '2027-01-04T09:30:00Z'
        effectiveOn: "2027-01-04"
        voids: null
        voidedAt: null

    EntryList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Entry'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    Receivables:
      type: object
      description: What is outstanding in one currency, by age.
      required: [currency, total, notYetDue, overdue1To30, overdue31To60, overdue61To90, overdueOver90, held]
      properties:
        currency: {type: string, format: currency}
        total: {type: string, format: amount}
        notYetDue:
          type: string
          format: amount
          description: Includes what is due today, and reservation plans that have not started.
        overdue1To30: {type: string, format: amount}
        overdue31To60: {type: string, format: amount}
        overdue61To90: {type: string, format: amount}
        overdueOver90: {type: string, format: amount}
        held:
          type: string
          format: amount
          description: Money held for payers, which is no part of `total`. It is their credit balances, and money that is dated
            before the line that it paid was made.

    ReceivablesReport:
      type: object
      required: [asOf, items]
      properties:
        asOf:
          type: string
          format: date-time
          description: Now or, for a day other than today, its last millisecond in the organization's time zone.
        items:
          type: array
          items: {$ref: '#/components/schemas/Receivables'}
          description: One for each currency in which something is outstanding or held.
      example:
        asOf: '2027-01-04T09:30:00Z'
        items:
          - currency: GBP
            total: "400.00"
            notYetDue: "266.66"
            overdue1To30: "133.34"
            overdue31To60: "0.00"
            overdue61To90: "0.00"
            overdueOver90: "0.00"
            held: "0.00"

    Activity:
      type: object
      description: |-
        What moved in one currency. Always, `closing` = `opening` + `charged` + `lateFees` - `credited` - `writtenOff` -
        `received` + `refunded` + `reversed`. Any figure may be negative.
      required: [currency, opening, charged, lateFees, credited, writtenOff, received, refunded, reversed, closing]
      properties:
        currency: {type: string, format: currency}
        opening:
          type: string
          description: The `closing` of the day before the period.
        charged:
          type: string
          description: New schedules, and amendments up or down.
        lateFees:
          type: string
          description: Late fees charged. One that is lifted or waived later counts under `credited`.
        credited:
          type: string
          description: Credits, waived fees and cancellations, less the fees that came back.
        writtenOff:
          type: string
          description: Write-offs, less what was recovered.
        received:
          type: string
          description: Payments.
        refunded:
          type: string
          description: Refunds.
        reversed:
          type: string
          description: Payments that bounced or were charged back.
        closing:
          type: string
          description: The receivables' `total` less `held`, at the end of the period.

    ActivityReport:
      type: object
      required: [from, to, items]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        items:
          type: array
          items: {$ref: '#/components/schemas/Activity'}
          description: One for each currency in which anything was charged or paid by the end of the period.
      example:
        from: '2027-02-01'
        to: '2027-02-28'
        items:
          - currency: GBP
            opening: "300.00"
            charged: "600.00"
            lateFees: "15.00"
            credited: "0.00"
            writtenOff: "0.00"
            received: "200.00"
            refunded: "0.00"
            reversed: "100.00"
            closing: "815.00"

    ForecastMonth:
      type: object
      required: [month, due, automatic]
      properties:
        month: {type: string, format: month}
        due:
          type: string
          format: amount
          description: What falls due in the month and is not overdue. The first month also has the past dates of reservation
            plans that have not started.
        automatic:
          type: string
          format: amount
          description: The part of `due` that a saved method will be charged for.

    Forecast:
      type: object
      description: What is coming in one currency.
      required: [currency, overdue, months]
      properties:
        currency: {type: string, format: currency}
        overdue: {type: string, format: amount}
        months:
          type: array
          items: {$ref: '#/components/schemas/ForecastMonth'}
          description: Every month that was asked for, even if nothing is due in it.

    ForecastReport:
      type: object
      required: [asOf, items]
      properties:
        asOf: {type: string, format: date-time}
        items:
          type: array
          items: {$ref: '#/components/schemas/Forecast'}
          description: One for each currency in which something is outstanding.
      example:
        asOf: '2027-03-01T09:30:00Z'
        items:
          - currency: GBP
            overdue: "115.00"
            months:
              - {month: 2027-03, due: "100.00", automatic: "100.00"}
              - {month: 2027-04, due: "100.00", automatic: "100.00"}

    LandlordTotals:
      type: object
      description: The money on one landlord's lines, in one currency. The first two figures are negative when more went
        back than came.
      required: [landlordId, landlordName, currency, collected, paidDirectly, outstanding]
      properties:
        landlordId: {type: string}
        landlordName: {type: string}
        currency: {type: string, format: currency}
        collected:
          type: string
          description: What the platform took for the landlord, less what went back. It is all the money on `COLLECTED` lines,
            and the platform's money on `TRACKED` ones.
        paidDirectly:
          type: string
          description: The rest of the money on the landlord's lines, `EXTERNAL` ones too, less what went back.
        outstanding:
          type: string
          format: amount
          description: What payers owed on the landlord's lines at the end of the period, without `EXTERNAL` ones.

    LandlordsReport:
      type: object
      required: [from, to, items]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        items:
          type: array
          items: {$ref: '#/components/schemas/LandlordTotals'}
          description: One for each landlord and currency that had a schedule by the end of the period, oldest landlord first.
      example:
        from: '2027-02-01'
        to: '2027-02-28'
        items:
          - landlordId: lld_06kq3v8m1hx7b2t5w9c4e0nrdg
            landlordName: Sample Lettings
            currency: GBP
            collected: "850.00"
            paidDirectly: "400.00"
            outstanding: "1700.00"
