# Payments, reversals, refunds and credits.

paths:
  /v1/schedules/{id}/payments:
    post:
      tags: [Payments]
      operationId: recordPayment
      summary: Record a payment
      description: |-
        Fills the lines due today or earlier, late fees last, then the others by `allocation`. `EXTERNAL` lines come
        last unless `payee` is `LANDLORD`. A landlord's key pays only `LANDLORD` lines that are not collected
        automatically.

        Errors: `PAYMENT_REFERENCE_EXISTS`, `RECEIVED_ON_IN_FUTURE`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`,
        `AMOUNT_NOT_POSITIVE`, `DATE_TOO_EARLY`, `LANDLORD_REQUIRED`, `ALREADY_VOID`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PaymentInput'}
      responses:
        "200":
          description: The answer of a dry run, whose `id` is empty
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Payment'}
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Payment'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Payments]
      operationId: listSchedulePayments
      summary: List a schedule's payments
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IncludeVoided'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payments:
    get:
      tags: [Payments]
      operationId: listPayments
      summary: List payments
      description: 'Errors: `INVALID_DATE_RANGE`.'
      x-access: [organization, landlord, enterprise]
      parameters:
        - name: scheduleId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: reference
          in: query
          description: Finds the payment for a line of a bank statement.
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: receivedFrom
          in: query
          description: The earliest `receivedOn`.
          schema: {type: string, format: date}
        - name: receivedTo
          in: query
          description: The latest `receivedOn`.
          schema: {type: string, format: date}
        - {$ref: '#/components/parameters/IncludeVoided'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payments/{id}:
    get:
      tags: [Payments]
      operationId: getPayment
      summary: Get a payment
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Payment'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payments/{id}/reversal:
    post:
      tags: [Payments]
      operationId: reversePayment
      summary: Reverse a payment
      description: |-
        Records a bounce or chargeback: the lines are owed again, on their old dates, and money that `NEXT` payments
        had put on the payee's later lines moves up to them. Reversing a payment that the provider took also suspends
        collection.

        Errors: `NOTHING_TO_REVERSE`, `REVERSAL_EXCEEDS_PAYMENT`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`,
        `AMOUNT_NOT_POSITIVE`, `REVERSED_ON_OUT_OF_RANGE`, `DATE_TOO_EARLY`, `ALREADY_VOID`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReversalInput'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Payment'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/payments/{id}/refunds:
    post:
      tags: [Payments]
      operationId: createRefund
      summary: Refund a payment
      description: |-
        Takes from `creditBalance` first, then from the payment's own lines, then from other lines, last first; with
        `lineNumber`, from that line alone. A payment that the provider took is refunded through it, unless
        `recordOnly` is set.

        A refund that is made in Stripe's Dashboard is adopted. Entering one of the same amount on the same payment within
        seven days returns that refund, with your `reason` and `effect`, and sends nothing. Each adopted refund pairs once.
        After seven days, say which you mean: `recordOnly` for that refund, or `allowDuplicate` for another. If the older
        refund comes to light only when this one is about to be sent, this one fails with `possible_duplicate_refund`.

        Errors: `REFUND_EXCEEDS_PAYMENT`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`,
        `REFUND_EXCEEDS_LINE`, `LINE_NOT_IN_SCHEDULE`, `REFUND_EFFECT_REQUIRED`, `POSSIBLE_DUPLICATE_REFUND`,
        `REFUNDED_ON_OUT_OF_RANGE`, `ALREADY_VOID`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RefundInput'}
      responses:
        "200":
          description: The answer of a dry run, whose `id` is empty
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Refund'}
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Refund'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Payments]
      operationId: listRefunds
      summary: List a payment's refunds
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/NeedsReview'}
        - {$ref: '#/components/parameters/IncludeVoided'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RefundList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/refunds:
    post:
      tags: [Payments]
      operationId: refundCreditBalance
      summary: Give back a schedule's credit balance
      description: |-
        Refunds your part of `creditBalance`, less the refunds that are pending, from the payments that you hold, newest
        first. A landlord's key gives back what the landlord holds, and any other key what the platform holds. It
        forgives nothing. A payment that the provider took is refunded through it, unless `recordOnly` is set.

        Errors: `NOTHING_TO_REFUND`, `REFUND_EXCEEDS_CREDIT_BALANCE`, `REFUNDED_ON_OUT_OF_RANGE`, `AMOUNT_TOO_PRECISE`,
        `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CreditBalanceRefundInput'}
      responses:
        "200":
          description: The answer of a dry run, whose ids are empty
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditBalanceRefunds'}
        "201":
          description: Created
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditBalanceRefunds'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/refunds:
    get:
      tags: [Payments]
      operationId: listAllRefunds
      summary: List refunds
      x-access: [organization, landlord, enterprise]
      parameters:
        - name: scheduleId
          in: query
          schema: {type: string, minLength: 1, maxLength: 255}
        - {$ref: '#/components/parameters/NeedsReview'}
        - {$ref: '#/components/parameters/IncludeVoided'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RefundList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/refunds/{id}:
    get:
      tags: [Payments]
      operationId: getRefund
      summary: Get a refund
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Refund'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    patch:
      tags: [Payments]
      operationId: updateRefund
      summary: Say what a refund was for
      description: |-
        Changes `effect` and `lineNumber`, as of the refund's own day, and clears `needsReview`. It is meant for a refund
        that was adopted from Stripe's Dashboard. What it leaves unpaid has its grace from today.

        Errors: `REFUND_EXCEEDS_LINE`, `LINE_NOT_IN_SCHEDULE`, `REFUND_HAS_FAILED`, `ALREADY_VOID`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RefundUpdate'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Refund'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/credits:
    post:
      tags: [Payments]
      operationId: createCredit
      summary: Credit a schedule
      description: |-
        Lowers outstanding principal from the last line backwards, then other lines. Beyond those it turns `paid`
        into `credited`, and that money goes to `creditBalance`. On a written-off schedule it first lowers what was
        written off. A landlord's key credits only `LANDLORD` lines.

        Errors: `CREDIT_EXCEEDS_TOTAL`, `LINE_NOT_IN_SCHEDULE`, `AMOUNT_TOO_PRECISE`, `AMOUNT_TOO_LARGE`, `AMOUNT_NOT_POSITIVE`.
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DryRun'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CreditInput'}
      responses:
        "200":
          description: The answer of a dry run, whose `id` is empty
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Credit'}
        "201":
          description: Created
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Credit'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}
    get:
      tags: [Payments]
      operationId: listCredits
      summary: List a schedule's credits
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IncludeVoided'}
        - {$ref: '#/components/parameters/First'}
        - {$ref: '#/components/parameters/After'}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditList'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

  /v1/schedules/{id}/credits/{creditId}:
    get:
      tags: [Payments]
      operationId: getCredit
      summary: Get a credit
      x-access: [organization, landlord, enterprise]
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: creditId
          in: path
          required: true
          schema: {type: string}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Credit'}
        "4XX": {$ref: '#/components/responses/Refused'}
        "5XX": {$ref: '#/components/responses/Failed'}

components:
  parameters:
    IncludeVoided:
      name: includeVoided
      in: query
      description: With `true`, those that have been voided are listed too.
      schema: {type: boolean}

    NeedsReview:
      name: needsReview
      in: query
      description: Keeps the refunds that need a review, or those that do not.
      schema: {type: boolean}

  schemas:
    AllocationRule:
      type: string
      description: 'Where the part of a payment beyond what is due goes: `NEXT` in line order, `LAST` from the end, `SPREAD`
        evenly over the open lines.'
      enum: [NEXT, LAST, SPREAD]

    Allocation:
      type: object
      description: The part of a sum that went to one line.
      required: [lineNumber, amount]
      properties:
        lineNumber: {type: integer}
        amount: {type: string, format: amount}

    PaymentInput:
      type: object
      additionalProperties: false
      required: [amount]
      properties:
        amount:
          type: string
          format: amount
          description: May be more than is outstanding; the rest goes to `creditBalance`.
        reference:
          type: string
          format: name
          minLength: 1
          maxLength: 255
          description: Your bank or processor reference; unique in the schedule.
        receivedOn:
          type: string
          format: date
          description: By default today. Late fees and the payoff go by this day, whenever the payment is recorded.
        payee:
          allOf:
            - {$ref: '#/components/schemas/Payee'}
          description: That payee's lines are filled first. With `PLATFORM` it never fills an `EXTERNAL` line.
        heldBy:
          allOf:
            - {$ref: '#/components/schemas/Payee'}
          description: Who has the money. By default it is `PLATFORM` if `payee` is, if the schedule has no landlord, or if
            its lines are `COLLECTED`. Otherwise the platform holds what the payment adds to its own lines, and the
            landlord the rest.
        allocation:
          allOf:
            - {$ref: '#/components/schemas/AllocationRule'}
          description: Default `NEXT`.
      example: {amount: "133.34", reference: bank-7781}

    AnyPaymentProvider:
      type: string
      nullable: true
      description: Who took the money; null when it was recorded through the API.
        Later releases may add providers, so expect one that you do not know.
      # AnyLineKind gives the reason for this form.
      anyOf:
        - {$ref: '#/components/schemas/PaymentProvider'}
        - {type: string}
      x-go-type: PaymentProvider
      x-ogen-type: string
      x-ogen-name: PaymentProvider

    PaymentProvider:
      type: string
      nullable: true
      description: A provider that this release knows.
      enum: [SANDBOX, STRIPE, null]

    # The newer fields of a payment, a refund and a credit are always sent. They are not required, because a reply that
    # an earlier release stored under an Idempotency-Key is sent again as it was.
    Payment:
      type: object
      description: Money received. What is left of it is `amount` less `refunded`, `reversed` and `refundPending`.
      required: [id, scheduleId, currency, amount, refunded, reversed, refundPending, reference, receivedOn, payee, allocation,
        allocations, provider, providerPaymentId, createdAt, updatedAt]
      properties:
        id: {type: string}
        scheduleId: {type: string}
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        refunded: {type: string, format: amount}
        reversed: {type: string, format: amount}
        refundPending:
          type: string
          format: amount
          description: Reserved by refunds that the provider has yet to complete.
        reference: {type: string, nullable: true}
        receivedOn: {type: string, format: date}
        payee:
          type: string
          enum: [PLATFORM, LANDLORD, null]
          nullable: true
        allocation: {$ref: '#/components/schemas/AllocationRule'}
        allocations:
          type: array
          items: {$ref: '#/components/schemas/Allocation'}
          description: What the payment added to each line when it was recorded. Any rest went to `creditBalance`.
        provider: {$ref: '#/components/schemas/AnyPaymentProvider'}
        providerPaymentId: {type: string, nullable: true}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        entryId:
          type: string
          description: Its entry, by which it can be voided.
        voidedAt:
          type: string
          format: date-time
          nullable: true
          description: When its entry was voided, after which it is in no sum.
        heldBy:
          type: string
          enum: [PLATFORM, LANDLORD, null]
          nullable: true
          description: Who has the money; null if each has a part.
        heldByLandlord:
          type: string
          format: amount
          description: The landlord's part of `amount`.
      example:
        id: pay_06kq3v8m1hx7b2t5w9c4e0nrdg
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        currency: GBP
        amount: "133.34"
        refunded: "0.00"
        reversed: "0.00"
        refundPending: "0.00"
        reference: bank-7781
        receivedOn: "2027-01-04"
        payee: null
        allocation: NEXT
        allocations:
          - {lineNumber: 1, amount: "133.34"}
        provider: null
        providerPaymentId: null
        entryId: ent_06kq3v8m1hx7b2t5w9c4e0nrdg
        voidedAt: null
        heldBy: PLATFORM
        heldByLandlord: "0.00"
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'

    PaymentList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Payment'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    ReversalInput:
      type: object
      additionalProperties: false
      properties:
        amount:
          type: string
          format: amount
          description: By default all that is left of the payment.
        reason: {type: string, maxLength: 2000}
        reversedOn:
          type: string
          format: date
          description: The day on which the money went back, from the payment's `receivedOn` to today. By default today.
      example: {reason: Returned by the bank}

    RefundEffect:
      type: string
      description: '`CREDIT` turns the lines from `paid` to `credited`, never to be collected again. `REOPEN`, for a duplicate
        payment, makes them owed again.'
      enum: [CREDIT, REOPEN]

    RefundStatus:
      type: string
      description: Only a refund through the provider is ever `PENDING` or `FAILED`. The schedule changes when it succeeds.
      enum: [PENDING, SUCCEEDED, FAILED]

    RefundInput:
      type: object
      additionalProperties: false
      required: [amount]
      properties:
        amount:
          type: string
          format: amount
          description: At most what is left of the payment.
        effect:
          allOf:
            - {$ref: '#/components/schemas/RefundEffect'}
          description: Required when there is no `lineNumber` and the money would come off a line that is not yet due.
            Otherwise the default is `CREDIT`.
        reason: {type: string, maxLength: 2000}
        lineNumber:
          type: integer
          minimum: 1
          maximum: 2147483647
          description: The line to take the money from, such as a deposit. The amount is at most what is paid on it.
        recordOnly:
          type: boolean
          description: Records money that was returned another way, and calls no provider. Default false.
        allowDuplicate:
          type: boolean
          description: Says that this is another refund, though one of the same amount was made at the provider. Default false.
        refundedOn:
          type: string
          format: date
          description: The day on which the money left, from the payment's `receivedOn` to today. By default today. It
            cannot be given for a refund that the provider makes.
      example: {amount: "20.00", effect: CREDIT}

    RefundUpdate:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, minLength: 1, maxLength: 255, x-path-parameter: id}
        effect: {$ref: '#/components/schemas/RefundEffect'}
        lineNumber:
          type: integer
          minimum: 1
          maximum: 2147483647
          nullable: true
          description: The line that the money came from, such as a deposit; null for none in particular.
      example: {effect: REOPEN}

    CreditBalanceRefundInput:
      type: object
      additionalProperties: false
      properties:
        amount:
          type: string
          format: amount
          description: By default all that you hold.
        reason: {type: string, maxLength: 2000}
        recordOnly:
          type: boolean
          description: Records money that was returned another way, and calls no provider. Default false.
        refundedOn:
          type: string
          format: date
          description: The day on which the money left, from the payment's `receivedOn` to today. By default today. It
            cannot be given for a refund that the provider makes.
      example: {reason: Overpaid}

    CreditBalanceRefunds:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Refund'}
          description: One refund for each payment that money went back from, the newest payment first.

    Refund:
      type: object
      description: Money sent back to the payer.
      required: [id, paymentId, scheduleId, currency, amount, effect, status, reason, failureCode, returnPaymentId, createdAt,
        updatedAt, lineNumber, recordOnly, adopted, providerRefundId]
      properties:
        id: {type: string}
        paymentId: {type: string}
        scheduleId: {type: string}
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        effect: {$ref: '#/components/schemas/RefundEffect'}
        status: {$ref: '#/components/schemas/RefundStatus'}
        reason:
          type: string
          nullable: true
          description: A landlord's key sees it only if a key of that landlord gave it.
        failureCode: {type: string, nullable: true}
        returnPaymentId:
          type: string
          nullable: true
          description: 'Set when the payer''s bank sent the refund back after it had succeeded: the new payment that holds
            the money.'
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        lineNumber: {type: integer, nullable: true}
        recordOnly: {type: boolean}
        adopted:
          type: boolean
          description: The refund was made at the provider, as in Stripe's Dashboard, and payplan sent nothing.
        providerRefundId: {type: string, nullable: true}
        entryId:
          type: string
          nullable: true
          description: Its entry, by which it can be voided; null until the money has left.
        voidedAt:
          type: string
          format: date-time
          nullable: true
          description: When its entry was voided, after which it is in no sum.
        refundedOn:
          type: string
          format: date
          nullable: true
          description: The day on which the money left; null until it has.
        needsReview:
          type: boolean
          description: It was adopted, and forgives a line that is not yet due. `updateRefund` says whether that is right.
      example:
        id: ref_06kq3v8m1hx7b2t5w9c4e0nrdg
        paymentId: pay_06kq3v8m1hx7b2t5w9c4e0nrdg
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        currency: GBP
        amount: "20.00"
        effect: CREDIT
        status: SUCCEEDED
        reason: null
        failureCode: null
        returnPaymentId: null
        createdAt: '2027-01-04T09:30:00Z'
        updatedAt: '2027-01-04T09:30:00Z'
        lineNumber: null
        recordOnly: false
        adopted: false
        providerRefundId: null
        entryId: ent_06kq3v8m1hx7b2t5w9c4e0nrdg
        voidedAt: null
        refundedOn: "2027-01-04"
        needsReview: false

    RefundList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Refund'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}

    CreditInput:
      type: object
      additionalProperties: false
      required: [amount, reason]
      properties:
        amount:
          type: string
          format: amount
          description: At most `total - credited`.
        lineNumber:
          type: integer
          minimum: 1
          description: Credit only this line, as when waiving a late fee. `amount` is then at most the line's `amount - credited`.
        reason: {type: string, minLength: 1, maxLength: 2000}
      example: {amount: "50.00", reason: One item returned}

    Credit:
      type: object
      description: A sum that is no longer owed.
      required: [id, scheduleId, currency, amount, reason, allocations, createdAt]
      properties:
        id:
          type: string
          description: Also the id of its entry.
        scheduleId: {type: string}
        currency: {type: string, format: currency}
        amount: {type: string, format: amount}
        reason:
          type: string
          description: Empty for a landlord's key, unless a key of that landlord gave it.
        allocations: {type: array, items: {$ref: '#/components/schemas/Allocation'}}
        createdAt: {type: string, format: date-time}
        entryId:
          type: string
          description: The same as `id`.
        voidedAt:
          type: string
          format: date-time
          nullable: true
          description: When its entry was voided, after which it is in no sum.
      example:
        id: ent_06kq3v8m1hx7b2t5w9c4e0nrdg
        entryId: ent_06kq3v8m1hx7b2t5w9c4e0nrdg
        voidedAt: null
        scheduleId: sch_06kq3v8m1hx7b2t5w9c4e0nrdg
        currency: GBP
        amount: "50.00"
        reason: One item returned
        allocations:
          - {lineNumber: 3, amount: "50.00"}
        createdAt: '2027-01-04T09:30:00Z'

    CreditList:
      type: object
      required: [items, pageInfo]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Credit'}}
        pageInfo: {$ref: '#/components/schemas/PageInfo'}
