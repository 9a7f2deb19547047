# Schedules and their lines: making, finding, amending and closing them, and erasing a payer.

paths:
  /v1/schedules:
    post:
      tags: [Schedules]
      operationId: createSchedule
      summary: Create a schedule
      description: |-
        Give your own `lines`, or a `total` to be split. Every part is then the total divided by `count`, rounded up to
        the minor unit, and the last takes what is left.

        Errors: `AMOUNT_TOO_SMALL_TO_SPLIT`, `TOO_MANY_LINES`, `DUE_DATE_OUT_OF_RANGE`, `ANCHOR_DAY_NEEDS_MONTHS`,
        `DOWN_PAYMENT_NOT_BELOW_TOTAL`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`,
        `TOTAL_DOES_NOT_MATCH_LINES`, `LANDLORD_REQUIRED`, `SCHEDULE_HAS_TWO_PARTIES`, `INVALID_LATE_FEE`,
        `PAYMENT_REFERENCE_TAKEN`, `DATE_TOO_EARLY`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ScheduleInput'}
      responses:
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Schedules]
      operationId: listSchedules
      summary: List schedules
      description: A page ends early once it holds 10,000 lines. To list or search without lines, use the summaries.
      x-access: [organization, landlord, enterprise]
      parameters:
        - name: status
          in: query
          schema: {$ref: '#/components/schemas/ScheduleStatus'}
        - name: sourceType
          in: query
          schema: {$ref: '#/components/schemas/SourceType'}
        - name: reference
          in: query
          schema: {type: string, format: name, minLength: 1, maxLength: 255}
        - name: payerEmail
          in: query
          description: In any letter case.
          schema: {type: string, format: email, maxLength: 254}
        - name: overdue
          in: query
          description: Whether any line is overdue.
          schema: {type: boolean}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ScheduleList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedule-previews:
    post:
      tags: [Schedules]
      operationId: previewSchedule
      summary: Preview a schedule
      description: |-
        Stores nothing.

        Errors: `AMOUNT_TOO_SMALL_TO_SPLIT`, `TOO_MANY_LINES`, `DUE_DATE_OUT_OF_RANGE`, `ANCHOR_DAY_NEEDS_MONTHS`,
        `DOWN_PAYMENT_NOT_BELOW_TOTAL`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`,
        `TOTAL_DOES_NOT_MATCH_LINES`, `LANDLORD_REQUIRED`, `SCHEDULE_HAS_TWO_PARTIES`, `INVALID_LATE_FEE`,
        `PAYMENT_REFERENCE_TAKEN`, `DATE_TOO_EARLY`.
      x-access: [organization]
      x-read-only: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ScheduleInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SchedulePreview'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedule-summaries:
    get:
      tags: [Schedules]
      operationId: listScheduleSummaries
      summary: List or search schedules, newest first
      x-access: [organization, landlord, enterprise]
      parameters:
        - name: search
          in: query
          description: A whole email address, reference or payment reference, or the start of any word of the payer's name. Of
            several words, each must match. Case and accents are ignored.
          schema: {type: string, format: name, minLength: 1, maxLength: 255}
        - name: status
          in: query
          schema: {$ref: '#/components/schemas/ScheduleStatus'}
        - name: overdue
          in: query
          description: Whether any line is overdue.
          schema: {type: boolean}
        - name: collectionSuspended
          in: query
          description: Whether `collectionStatus` is `SUSPENDED`.
          schema: {type: boolean}
        - name: collectionBlocked
          in: query
          description: Whether automatic charges fail for a reason that only you can mend, as `collectionBlockedSince` shows.
          schema: {type: boolean}
        - name: landlordId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: enterpriseId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ScheduleSummaryList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/erasures:
    post:
      tags: [Schedules]
      operationId: erasePayer
      summary: Erase a payer's name and address
      description: |-
        Removes the person's names and addresses from schedules, bookings and their guarantors, reservations, accounts
        and queued mail, ends their links, and drops their saved methods. No figure changes. Free text, such as a reference, is not searched.

        Errors: `PAYER_HAS_OPEN_SCHEDULE`, `PAYER_HAS_MONEY_HELD`.
      x-access: [organization]
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ErasureInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Erasure'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}:
    get:
      tags: [Schedules]
      operationId: getSchedule
      summary: Get a schedule
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Schedules]
      operationId: updateSchedule
      summary: Update a schedule's payer, labels or terms
      description: |-
        A new email address ends the payer's link, and gets the mail from then on. A pending payment request that
        payplan has mailed is mailed there with a new link. To change the schedule's lines, amend it.

        `landlordId`, `landlordLines` and `lateFee` correct a custom schedule's terms from today, and need an
        organization's key. A payment, and what later goes back from it, stays with the landlord of its `receivedOn`.

        Errors: `PAYMENT_REFERENCE_TAKEN`, `SCHEDULE_NOT_CUSTOM`, `LANDLORD_REQUIRED`, `LANDLORD_HAS_MONEY`,
        `SCHEDULE_HAS_TWO_PARTIES`, `INVALID_LATE_FEE`, `NOTICE_TOO_SHORT`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`,
        `AMOUNT_NOT_POSITIVE`, `ALREADY_VOID`.
      x-access: [organization, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ScheduleUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/payoff:
    get:
      tags: [Schedules]
      operationId: getPayoff
      summary: Get what closes a schedule on a day
      description: |-
        What must be received on that day to close the schedule, were nothing more paid or charged before it. It is
        `outstanding`, less a card agreement's fees for the periods that will not have begun.

        Errors: `PAYOFF_DATE_IN_PAST`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: 'on'
          in: query
          description: A day from today on, in the schedule's time zone. By default today.
          schema: {type: string, format: date}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Payoff'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/amount-due:
    get:
      tags: [Schedules]
      operationId: getAmountDue
      summary: Get what the payer is asked for
      description: The figures that the payer's page and mail show today.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AmountDue'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/amend:
    post:
      tags: [Schedules]
      operationId: amendSchedule
      summary: Add or change lines
      description: |-
        All of it is done, or none. Money that a lower amount frees pays other lines, or becomes `creditBalance`. A
        paid-off schedule reopens, and the saved payment method stays. A line that is added, raised or moved earlier gets
        its grace from today at the earliest. Unless `payerAgreed`, it cannot have a saved method charged more, or sooner,
        within the next ten days. On a card agreement only dates can move, and only later.

        Errors: `SCHEDULE_NOT_OPEN`, `AMOUNT_BELOW_CREDITED`, `TOO_MANY_LINES`, `AMOUNT_TOO_PRECISE`,
        `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`, `NOTICE_TOO_SHORT`, `AGREEMENT_TERMS_FIXED`,
        `LATE_FEE_NOT_AMENDABLE`, `LINE_NOT_IN_SCHEDULE`, `LANDLORD_REQUIRED`, `DATE_TOO_EARLY`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AmendmentInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/reschedule:
    post:
      tags: [Schedules]
      operationId: rescheduleSchedule
      summary: Move what is outstanding to new dates
      description: |-
        Splits the outstanding principal, and the fees not yet due, equally over new lines for each payee. Old lines
        shrink to what was settled on them, and leave `lines` if that is nothing. Totals do not change. A landlord's
        key moves only `LANDLORD` lines.

        Unless `payerAgreed`, it cannot have a saved method charged more, or sooner, within the next ten days, nor leave
        more of a card agreement owed by any day than before.

        Errors: `SCHEDULE_NOT_OPEN`, `NOTHING_TO_RESCHEDULE`, `AMOUNT_TOO_SMALL_TO_SPLIT`, `TOO_MANY_LINES`,
        `DUE_DATE_OUT_OF_RANGE`, `ANCHOR_DAY_NEEDS_MONTHS`, `DATE_TOO_EARLY`, `NOTICE_TOO_SHORT`,
        `AGREEMENT_TERMS_FIXED`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RescheduleInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/cancel:
    post:
      tags: [Schedules]
      operationId: cancelSchedule
      summary: Cancel a schedule
      description: |-
        Credits all that is outstanding and stops collection. Money that still arrives goes to
        `creditBalance`. A landlord's key cannot end a schedule that has a `PLATFORM` line.

        Errors: `SCHEDULE_NOT_OPEN`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CloseScheduleInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/write-off:
    post:
      tags: [Schedules]
      operationId: writeOffSchedule
      summary: Write off a schedule
      description: |-
        Credits all that is outstanding and stops collection. Money that still arrives first turns the
        written-off sum back into `paid`.

        Errors: `SCHEDULE_NOT_OPEN`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CloseScheduleInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

components:
  schemas:
    ScheduleStatus:
      type: string
      description: '`PAID_OFF` reopens if money goes back; `CANCELED` and `WRITTEN_OFF` are final, unless that entry is voided.'
      enum: [OPEN, PAID_OFF, CANCELED, WRITTEN_OFF]

    SourceType:
      type: string
      description: The area that a schedule came from.
      enum: [CUSTOM, BOOKING, RESERVATION_PLAN, INSTALLMENT_AGREEMENT]

    AnyLineKind:
      type: string
      description: What a line charges for. Later releases may add kinds, so expect one that you do not know.
      # No request refers to LineKind, and oapi-codegen writes no constants for a schema that nothing refers to.
      # ogen cannot read this anyOf, so it is told the type.
      anyOf:
        - {$ref: '#/components/schemas/LineKind'}
        - {type: string}
      x-go-type: LineKind
      x-ogen-type: string
      x-ogen-name: LineKind

    LineKind:
      type: string
      description: A kind of line that this release knows.
      enum: [PRINCIPAL, FEE, DEPOSIT, LATE_FEE]

    LineStatus:
      type: string
      description: A line is overdue from the day after its due date. An `EXTERNAL` line is paid off the platform and
        never overdue.
      enum: [UPCOMING, DUE, OVERDUE, SETTLED, EXTERNAL]

    Payee:
      type: string
      description: Who a line is owed to.
      enum: [PLATFORM, LANDLORD]

    CollectionStatus:
      type: string
      description: Automatic collection starts when a payment request is completed. Failed retries, a dispute or
        `suspendCollection` suspend it until another is.
      enum: ['OFF', ACTIVE, SUSPENDED]

    IntervalUnit:
      type: string
      description: The unit of the time between due dates.
      enum: [DAY, WEEK, MONTH]

    Interval:
      type: object
      description: The time between two due dates.
      additionalProperties: false
      required: [unit]
      properties:
        unit: {$ref: '#/components/schemas/IntervalUnit'}
        count:
          type: integer
          minimum: 1
          maximum: 3660
          description: Default `1`.

    LateFee:
      type: object
      description: Charged once for each due date that is still unpaid when the grace days have passed.
      additionalProperties: false
      properties:
        amount:
          type: string
          format: amount
          description: The fee. With `percent` it is the least fee, and a request may leave it out.
        graceDays:
          type: integer
          minimum: 0
          maximum: 3660
          description: Default `0`.
        percent:
          type: string
          maxLength: 20
          description: The share of what was still unpaid for the date when grace ended, such as "5" or "2.5". Above 0 and at
            most 100, with up to six decimals. The fee is rounded half up.
        maximum:
          type: string
          format: amount
          description: The most that one fee can be. Only with `percent`.

    NullableLateFee:
      x-nullable-copy-of: LateFee
      # Only responses hold this copy, and they may gain fields.
      additionalProperties: null
      required: [amount]

    Payer:
      type: object
      description: Who owes a schedule. Payment requests are mailed to `email`.
      additionalProperties: false
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255}
        email: {type: string, format: email, maxLength: 254}

    NullablePayer:
      x-nullable-copy-of: Payer
      # Only responses hold this copy, and they may gain fields.
      additionalProperties: null

    Source:
      type: object
      description: What a schedule was made for.
      required: [type, id]
      properties:
        type: {$ref: '#/components/schemas/SourceType'}
        id:
          type: string
          nullable: true
          description: The booking, reservation plan or agreement; null for `CUSTOM`.

    Line:
      type: object
      description: A sum owed on a date. Always `amount = paid + credited + outstanding`.
      required: [number, kind, description, dueDate, payee, amount, paid, credited, outstanding, status]
      properties:
        number:
          type: integer
          description: Never changed or reused.
        kind: {$ref: '#/components/schemas/AnyLineKind'}
        description: {type: string}
        dueDate: {type: string, format: date}
        payee: {$ref: '#/components/schemas/Payee'}
        amount: {type: string, format: amount}
        paid: {type: string, format: amount}
        credited: {type: string, format: amount}
        outstanding: {type: string, format: amount}
        status: {$ref: '#/components/schemas/LineStatus'}
        missedDueDate:
          type: string
          format: date
          description: On a late fee, the due date that was not paid in time. Absent once the fee turns out not to have been earned.
        graceEndedOn:
          type: string
          format: date
          description: Present with `missedDueDate`. It is the last day on which paying would have avoided the fee.

    Schedule:
      type: object
      description: Dated lines of money owed.
      required: [id, source, currency, timeZone, status, total, paid, credited, outstanding, overdue, payoffAmount, creditBalance,
        lines, payer, reference, lateFee, collectionStatus, nextCollectionDate, createdAt, updatedAt, title, metadata,
        landlordId, enterpriseId, paymentReference]
      properties:
        id: {type: string}
        source: {$ref: '#/components/schemas/Source'}
        currency: {type: string, format: currency}
        timeZone:
          type: string
          format: time-zone
          description: '"Today", "due" and "overdue" are judged here.'
        status: {$ref: '#/components/schemas/ScheduleStatus'}
        total: {type: string, format: amount}
        paid: {type: string, format: amount}
        credited: {type: string, format: amount}
        outstanding: {type: string, format: amount}
        overdue: {type: string, format: amount}
        payoffAmount:
          type: string
          format: amount
          description: 'What closes the schedule today: `outstanding`, less an agreement''s fees for periods not yet begun.'
        creditBalance:
          type: string
          format: amount
          description: Money held for the payer, which a refund pays out. Zero while any line but an `EXTERNAL` one is outstanding.
        lines:
          type: array
          items: {$ref: '#/components/schemas/Line'}
          description: By due date, then `FEE`, `DEPOSIT`, `PRINCIPAL`, `LATE_FEE`.
        payer:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullablePayer'}
          nullable: true
        reference: {type: string, nullable: true}
        lateFee:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullableLateFee'}
          nullable: true
        collectionStatus: {$ref: '#/components/schemas/CollectionStatus'}
        nextCollectionDate: {type: string, format: date, nullable: true}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        title: {type: string, nullable: true}
        metadata: {$ref: '#/components/schemas/Metadata'}
        landlordId: {type: string, nullable: true}
        enterpriseId: {type: string, nullable: true}
        landlordLines:
          allOf:
            - {$ref: '#/components/schemas/LandlordLines'}
          description: Present when the schedule has a landlord.
        collectionBlockedSince:
          type: string
          format: date
          description: Present while automatic charges fail for a reason that only you can mend. The latest collection
            attempt says what it is.
        paymentReference:
          type: string
          description: What the payer quotes on a bank transfer.
      example:
        id: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        source: {type: CUSTOM, id: null}
        currency: GBP
        timeZone: Europe/London
        status: OPEN
        total: "400.00"
        paid: "0.00"
        credited: "0.00"
        outstanding: "400.00"
        overdue: "0.00"
        payoffAmount: "400.00"
        creditBalance: "0.00"
        lines:
          - number: 1
            kind: PRINCIPAL
            description: Instalment 1 of 3
            dueDate: "2030-01-31"
            payee: PLATFORM
            amount: "133.34"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.34"
            status: UPCOMING
          - number: 2
            kind: PRINCIPAL
            description: Instalment 2 of 3
            dueDate: "2030-02-28"
            payee: PLATFORM
            amount: "133.34"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.34"
            status: UPCOMING
          - number: 3
            kind: PRINCIPAL
            description: Instalment 3 of 3
            dueDate: "2030-03-31"
            payee: PLATFORM
            amount: "133.32"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.32"
            status: UPCOMING
        payer: {name: Sample Payer, email: payer@example.com}
        reference: order-1042
        lateFee: null
        collectionStatus: 'OFF'
        paymentReference: RF324829103756
        nextCollectionDate: null
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'
        title: Garden furniture
        metadata: {}
        landlordId: null
        enterpriseId: null

    NullableSchedule:
      x-nullable-copy-of: Schedule

    ScheduleInput:
      type: object
      description: Either `lines`, or a `total` with `count`, `firstDueDate` and `interval` to split it equally over dates.
      additionalProperties: false
      required: [currency]
      x-required-unless: {lines: [total, count, firstDueDate, interval]}
      properties:
        currency: {type: string, format: currency}
        total:
          type: string
          format: amount
          description: Optional with `lines`, and must then be their sum.
        lines:
          type: array
          minItems: 1
          items: {$ref: '#/components/schemas/LineInput'}
          description: In any order. A schedule has at most 2,000 lines.
        count:
          type: integer
          minimum: 1
          description: The number of instalments, not counting a down payment. A schedule has at most 2,000 lines.
        firstDueDate:
          type: string
          format: date
          description: May be in the past, to bring in a running plan.
        interval: {$ref: '#/components/schemas/Interval'}
        anchorDay:
          type: integer
          minimum: 1
          maximum: 31
          description: For monthly intervals, the day on which months after the first fall due, clamped to the month's
            end. By default the first date's day.
        downPayment:
          type: string
          format: amount
          description: Due today; the rest of the total is split.
        timeZone:
          type: string
          format: time-zone
          description: By default the enterprise's, or else the organization's.
        payer: {$ref: '#/components/schemas/Payer'}
        reference:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: Your own label, to filter by. Need not be unique.
        lateFee: {$ref: '#/components/schemas/LateFee'}
        title:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: The plan's name, as the payer sees it.
        metadata: {$ref: '#/components/schemas/Metadata'}
        landlordId:
          type: string
          minLength: 1
          maxLength: 255
          description: The landlord whose keys and reports reach it. Its lines are then owed to `LANDLORD` by default.
        enterpriseId:
          type: string
          minLength: 1
          maxLength: 255
          description: The enterprise whose keys and reports reach it.
        landlordLines:
          allOf:
            - {$ref: '#/components/schemas/LandlordLines'}
          description: Only with `landlordId`. Default `TRACKED`.
        paymentReference:
          type: string
          minLength: 1
          maxLength: 140
          description: What payers quote on a bank transfer. It has 6 to 35 letters and digits, with spaces, hyphens or slashes
            between them, and is unique in the organization, ignoring case and those separators. By default an ISO 11649
            reference is made.
      example:
        currency: GBP
        total: "400.00"
        count: 3
        firstDueDate: "2030-01-31"
        interval: {unit: MONTH, count: 1}
        timeZone: Europe/London
        payer: {name: Sample Payer, email: payer@example.com}
        reference: order-1042

    SchedulePreview:
      type: object
      description: The lines that creating the schedule now would give.
      required: [currency, timeZone, total, lines]
      properties:
        currency: {type: string, format: currency}
        timeZone: {type: string, format: time-zone}
        total: {type: string, format: amount}
        lines: {type: array, items: {$ref: '#/components/schemas/Line'}}
      example:
        currency: GBP
        timeZone: Europe/London
        total: "400.00"
        lines:
          - number: 1
            kind: PRINCIPAL
            description: Instalment 1 of 3
            dueDate: "2030-01-31"
            payee: PLATFORM
            amount: "133.34"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.34"
            status: UPCOMING
          - number: 2
            kind: PRINCIPAL
            description: Instalment 2 of 3
            dueDate: "2030-02-28"
            payee: PLATFORM
            amount: "133.34"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.34"
            status: UPCOMING
          - number: 3
            kind: PRINCIPAL
            description: Instalment 3 of 3
            dueDate: "2030-03-31"
            payee: PLATFORM
            amount: "133.32"
            paid: "0.00"
            credited: "0.00"
            outstanding: "133.32"
            status: UPCOMING

    ScheduleList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Schedule'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    RescheduleInput:
      type: object
      additionalProperties: false
      required: [firstDueDate, interval, count]
      properties:
        firstDueDate: {type: string, format: date}
        interval: {$ref: '#/components/schemas/Interval'}
        count: {type: integer, minimum: 1}
        anchorDay:
          type: integer
          minimum: 1
          maximum: 31
          description: As when creating a schedule.
        reason: {type: string, maxLength: 2000}
        payerAgreed:
          type: boolean
          description: The payer has agreed to be charged with less than ten days' notice, or to repay a card agreement sooner.
      example:
        firstDueDate: "2030-03-31"
        interval: {unit: MONTH, count: 1}
        count: 4

    LineInput:
      type: object
      description: A sum owed on a date.
      additionalProperties: false
      required: [dueDate, amount]
      properties:
        dueDate: {type: string, format: date}
        amount: {type: string, format: amount}
        kind:
          type: string
          enum: [PRINCIPAL, FEE, DEPOSIT]
          description: Default `PRINCIPAL`.
        description:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: Shown to the payer.
        payee:
          allOf:
            - {$ref: '#/components/schemas/Payee'}
          description: By default `LANDLORD` on a schedule that has a landlord, and otherwise `PLATFORM`.
      example: {dueDate: "2030-09-06", amount: "2590.00", description: Autumn term}

    LineChange:
      type: object
      description: A change to one line. What is left out stays.
      additionalProperties: false
      required: [lineNumber]
      properties:
        lineNumber: {type: integer, minimum: 1, maximum: 2147483647}
        dueDate: {type: string, format: date}
        amount:
          type: string
          format: amount
          description: The line's new amount, at least what is credited on it. Zero removes the line.
        description: {type: string, format: name, minLength: 1, maxLength: 255}
      example: {lineNumber: 2, dueDate: "2030-03-02"}

    AmendmentInput:
      type: object
      description: At least one line to add or to change.
      additionalProperties: false
      required: [reason]
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
          description: Kept on the entry. The payer never sees it.
        add: {type: array, items: {$ref: '#/components/schemas/LineInput'}}
        change: {type: array, items: {$ref: '#/components/schemas/LineChange'}}
        payerAgreed:
          type: boolean
          description: The payer has agreed to be charged with less than ten days' notice.
      example:
        reason: Broken window
        add: [{dueDate: "2030-04-30", amount: "85.00", kind: FEE, description: Window repair}]

    ScheduleSummary:
      type: object
      description: A schedule without its lines.
      required: [id, source, currency, status, title, reference, payer, landlordId, enterpriseId, total, paid, credited,
        outstanding, overdue, creditBalance, nextDueDate, collectionStatus, createdAt, paymentReference]
      properties:
        id: {type: string}
        source: {$ref: '#/components/schemas/Source'}
        currency: {type: string, format: currency}
        status: {$ref: '#/components/schemas/ScheduleStatus'}
        title: {type: string, nullable: true}
        reference: {type: string, nullable: true}
        payer:
          type: object
          allOf:
            - {$ref: '#/components/schemas/NullablePayer'}
          nullable: true
        landlordId: {type: string, nullable: true}
        enterpriseId: {type: string, nullable: true}
        total: {type: string, format: amount}
        paid: {type: string, format: amount}
        credited: {type: string, format: amount}
        outstanding: {type: string, format: amount}
        overdue: {type: string, format: amount}
        creditBalance: {type: string, format: amount}
        nextDueDate:
          type: string
          format: date
          nullable: true
          description: The earliest date for which something is still owed, which may have passed. Past `EXTERNAL` lines do not count.
        collectionStatus: {$ref: '#/components/schemas/CollectionStatus'}
        createdAt: {type: string, format: date-time}
        paymentReference:
          type: string
          description: What the payer quotes on a bank transfer.
        collectionBlockedSince:
          type: string
          format: date
          description: Present while automatic charges fail for a reason that only you can mend.
      example:
        id: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        source: {type: CUSTOM, id: null}
        currency: GBP
        status: OPEN
        title: Garden furniture
        reference: order-1042
        payer: {name: Sample Payer, email: payer@example.com}
        landlordId: null
        enterpriseId: null
        total: "400.00"
        paid: "133.34"
        credited: "0.00"
        outstanding: "266.66"
        overdue: "0.00"
        creditBalance: "0.00"
        nextDueDate: "2030-02-28"
        collectionStatus: 'OFF'
        paymentReference: RF324829103756
        createdAt: '2027-01-04T09:30:00Z'

    ScheduleSummaryList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/ScheduleSummary'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    ErasureInput:
      type: object
      additionalProperties: false
      required: [email]
      properties:
        email:
          type: string
          format: email
          maxLength: 254
          description: In any letter case.
      example: {email: payer@example.com}

    Erasure:
      type: object
      required: [schedules]
      properties:
        schedules:
          type: integer
          description: How many schedules had the person as their payer.
      example: {schedules: 2}

    ScheduleUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        payer:
          type: object
          nullable: true
          allOf:
            - {$ref: '#/components/schemas/PayerUpdate'}
        title:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          nullable: true
        reference:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          nullable: true
        metadata:
          type: object
          nullable: true
          description: The pairs to set. A null value removes its pair, and pairs that are not named stay. Null removes them all.
          additionalProperties: {type: string, nullable: true, maxLength: 2000}
        paymentReference:
          type: string
          minLength: 1
          maxLength: 140
          nullable: true
          description: Null makes a new default one. The old one is free for another schedule, and no longer finds this one.
        landlordId:
          type: string
          minLength: 1
          maxLength: 255
          nullable: true
          description: A first landlord takes over all the lines but late fees. Null gives them back to the platform.
        landlordLines: {$ref: '#/components/schemas/LandlordLines'}
        lateFee:
          type: object
          nullable: true
          description: Replaces the late fee for the due dates after today. Null means none.
          allOf:
            - {$ref: '#/components/schemas/LateFee'}
        payerAgreed:
          type: boolean
          description: The payer has agreed that a saved method be charged more within ten days. Default false.
      example:
        payer: {email: payer@example.com}

    PayerUpdate:
      type: object
      additionalProperties: false
      properties:
        name: {type: string, format: name, minLength: 1, maxLength: 255, nullable: true}
        email: {type: string, format: email, maxLength: 254, nullable: true}

    CloseScheduleInput:
      type: object
      additionalProperties: false
      properties:
        reason: {type: string, maxLength: 2000}
        creditPaid:
          type: boolean
          description: Only for a cancellation. Frees what was paid into `creditBalance` too, as when all the goods have come
            back, and so works on a schedule that is paid off. Default false.
      example: {reason: Order returned}

    AmountDue:
      type: object
      description: What a payer is asked for. That is all that has fallen due or, when nothing has, all of the next due date.
        Money that is on its way counts as paid.
      required: [currency, amount, dueDate, lineNumbers, overdue, toLandlord, chargeDate, chargeAmount]
      properties:
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        dueDate:
          type: string
          format: date
          nullable: true
          description: The latest due date among the lines. Null when nothing is asked for.
        lineNumbers: {type: array, items: {type: integer}}
        overdue:
          type: string
          format: amount
          description: The part of `amount` that is overdue.
        toLandlord:
          type: string
          format: amount
          description: The part of `amount` that the payer pays to the landlord directly.
        chargeDate:
          type: string
          format: date
          nullable: true
          description: When the saved method is next charged. Null when no charge is planned.
        chargeAmount:
          type: string
          format: amount
          description: What that charge takes if nothing is paid first, with the late fees that will have been added by then.
      example:
        currency: GBP
        amount: "875.00"
        dueDate: "2030-02-05"
        lineNumbers: [2, 13]
        overdue: "875.00"
        toLandlord: "0.00"
        chargeDate: "2030-03-01"
        chargeAmount: "1725.00"

    Payoff:
      type: object
      description: What closes a schedule on a day.
      required: ['on', amount, currency]
      properties:
        'on': {type: string, format: date}
        amount: {type: string, format: amount}
        currency: {type: string, format: currency}
      example: {'on': "2030-02-04", amount: "610.00", currency: USD}
